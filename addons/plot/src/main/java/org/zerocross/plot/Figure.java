package org.zerocross.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;

/** A title above a grid of panels. It poses as one chart, which is what the library's encoders take. */
final class Figure extends XYChart {
    private static final int TITLE_HEIGHT = 32;

    private final List<Panel> panels;
    private final int columns;

    private Figure(String title, List<Panel> panels, int columns, int width, int height) {
        super(width, height);
        this.panels = panels;
        this.columns = columns;
        setTitle(Labels.printable(title));
    }

    static Figure stacked(String title, List<Panel> panels) {
        return new Figure(title, panels, 1, 900, TITLE_HEIGHT + Math.max(520, 220 * panels.size()));
    }

    static Figure sideBySide(String title, List<Panel> panels) {
        return new Figure(title, panels, panels.size(), 100 + 700 * panels.size(), TITLE_HEIGHT + 600);
    }

    /** Draws in memory first, so that a failure leaves the file as it was. */
    void save(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) {
            Files.write(file, BitmapEncoder.getBitmapBytes(this, BitmapEncoder.BitmapFormat.PNG));
        } else if (name.endsWith(".svg")) {
            Files.writeString(file, svg());
        } else {
            throw new IllegalArgumentException(file + ": the name of a picture must end in .png or .svg");
        }
    }

    @Override
    public void paint(Graphics2D graphics, int width, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        TextLayout title =
                new TextLayout(getTitle(), Panel.FONT.deriveFont(Font.BOLD, 16), graphics.getFontRenderContext());
        graphics.setColor(Color.BLACK);
        graphics.fill(title.getOutline(
                AffineTransform.getTranslateInstance((width - title.getAdvance()) / 2, TITLE_HEIGHT - 8)));
        int panelWidth = width / columns;
        int panelHeight = (height - TITLE_HEIGHT) / (panels.size() / columns);
        for (int i = 0; i < panels.size(); i++) {
            int left = i % columns * panelWidth;
            int top = TITLE_HEIGHT + i / columns * panelHeight;
            graphics.translate(left, top);
            panels.get(i).paint(graphics, panelWidth, panelHeight);
            graphics.translate(-left, -top);
        }
    }

    /** The library draws letters as outlines, so the words are added for searches and screen readers. */
    private String svg() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        VectorGraphicsEncoder.saveVectorGraphic(this, bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
        String drawn = bytes.toString(StandardCharsets.UTF_8);
        String words = panels.stream().flatMap(Panel::texts).distinct().collect(Collectors.joining(", "));
        return String.format(
                        Locale.ROOT, """
                        <?xml version="1.0" encoding="UTF-8"?>
                        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
                        <title>%3$s</title>
                        <desc>%4$s</desc>""", getWidth(), getHeight(), Labels.escaped(getTitle()), Labels.escaped(words))
                + drawn.substring(drawn.indexOf('>', drawn.indexOf("<svg")) + 1);
    }
}
