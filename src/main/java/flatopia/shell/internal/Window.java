package flatopia.shell.internal;

import flatopia.view.View;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** A window that shows one picture, as large as fits. */
final class Window {
  private final JFrame frame = new JFrame("Flatopia");
  private volatile BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);

  private Window(IntConsumer mover) {
    frame.setAutoRequestFocus(false); // The user goes on typing in the terminal.
    frame.setContentPane(
        new JComponent() {
          @Override
          protected void paintComponent(Graphics g) {
            draw((Graphics2D) g, getSize());
          }
        });
    frame.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            switch (event.getKeyCode()) {
              case KeyEvent.VK_RIGHT, KeyEvent.VK_PAGE_DOWN -> mover.accept(1);
              case KeyEvent.VK_LEFT, KeyEvent.VK_PAGE_UP -> mover.accept(-1);
              default -> {}
            }
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = screen.width * 3 / 5;
    frame.setBounds(screen.x + screen.width - width, screen.y, width, screen.height * 9 / 10);
  }

  /** A window whose arrow keys call the mover with 1 or -1; none if there is no display. */
  static Optional<Window> open(IntConsumer mover) {
    try {
      return Optional.of(new Window(mover));
    } catch (HeadlessException | AWTError | LinkageError noDisplay) {
      return Optional.empty();
    }
  }

  boolean isOpen() {
    return frame.isVisible();
  }

  void show(View view) {
    image = view.image();
    SwingUtilities.invokeLater(
        () -> {
          if (!frame.isVisible()) {
            frame.setVisible(true);
          }
          frame.repaint();
        });
  }

  private void draw(Graphics2D g, Dimension room) {
    BufferedImage shown = image;
    double scale =
        Math.min(room.getWidth() / shown.getWidth(), room.getHeight() / shown.getHeight());
    int width = (int) (scale * shown.getWidth());
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, room.width, room.height);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    g.drawImage(shown, (room.width - width) / 2, 0, width, (int) (scale * shown.getHeight()), null);
  }
}
