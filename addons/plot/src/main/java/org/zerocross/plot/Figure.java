package org.zerocross.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A title above panels, each in a frame of its own. Sizes are in pixels. */
record Figure(String title, List<Panel> panels, List<Rectangle> frames) {
    private static final int TITLE_HEIGHT = 32;
    /** Of the data over time, which is about what a {@link Polyline} resolves. */
    private static final int DATA_WIDTH = 720;

    private static final int SQUARE_HEIGHT = 620;
    private static final int LEAST_HEIGHT = 520;
    private static final int PANEL_HEIGHT = 220;
    /** Wide enough for the longest labels, so that a trial drawing leaves room for data. */
    private static final int TRIAL_WIDTH = 1600;

    /** Stacks panels so that their data line up, whatever room each needs for its labels and legend. */
    static Figure stacked(String title, List<Panel> panels) {
        List<Rectangle> frames = new ArrayList<>();
        int top = TITLE_HEIGHT;
        for (Panel panel : panels) {
            int height = Math.max(Math.max(PANEL_HEIGHT, LEAST_HEIGHT / panels.size()), panel.legendHeight() + 40);
            frames.add(frame(panel, top, DATA_WIDTH, height));
            top += height;
        }
        return aligned(title, panels, frames);
    }

    /** Shows one panel whose data fill a square. */
    static Figure square(String title, Panel panel) {
        Insets margins = panel.margins(TRIAL_WIDTH, SQUARE_HEIGHT);
        int side = SQUARE_HEIGHT - margins.top - margins.bottom;
        return aligned(title, List.of(panel), List.of(frame(panel, TITLE_HEIGHT, side, SQUARE_HEIGHT)));
    }

    static Figure sideBySide(String title, List<Panel> panels) {
        int width = 700 + 100 / panels.size();
        List<Rectangle> frames = IntStream.range(0, panels.size())
                .mapToObj(i -> new Rectangle(i * width, TITLE_HEIGHT, width, 600))
                .toList();
        return new Figure(Labels.printable(title), panels, frames);
    }

    /** Returns the frame in which a panel's data begin at x = 0 and have the given width. */
    private static Rectangle frame(Panel panel, int top, int dataWidth, int height) {
        // The margins grow a little with the width, so they are measured again near the final one.
        Insets margins = panel.margins(TRIAL_WIDTH, height);
        margins = panel.margins(margins.left + dataWidth + margins.right, height);
        return new Rectangle(-margins.left, top, margins.left + dataWidth + margins.right, height);
    }

    private static Figure aligned(String title, List<Panel> panels, List<Rectangle> frames) {
        int left = frames.stream().mapToInt(frame -> frame.x).min().orElseThrow();
        frames.forEach(frame -> frame.translate(-left, 0));
        return new Figure(Labels.printable(title), panels, frames);
    }

    int width() {
        return frames.stream().mapToInt(frame -> frame.x + frame.width).max().orElseThrow();
    }

    int height() {
        return frames.stream().mapToInt(frame -> frame.y + frame.height).max().orElseThrow();
    }

    /** Returns the words in the panels. */
    String description() {
        return panels.stream().flatMap(Panel::texts).distinct().collect(Collectors.joining(", "));
    }

    void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width(), height());
        TextLayout text = new TextLayout(title, Panel.FONT.deriveFont(Font.BOLD, 16), graphics.getFontRenderContext());
        graphics.setColor(Color.BLACK);
        graphics.fill(text.getOutline(
                AffineTransform.getTranslateInstance((width() - text.getAdvance()) / 2, TITLE_HEIGHT - 8)));
        for (int i = 0; i < panels.size(); i++) {
            Rectangle frame = frames.get(i);
            graphics.translate(frame.x, frame.y);
            panels.get(i).paint(graphics, frame.width, frame.height);
            graphics.translate(-frame.x, -frame.y);
        }
    }
}
