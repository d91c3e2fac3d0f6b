package org.zerocross.plot;

import java.awt.Dimension;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a figure in the format that the file's name asks for. */
final class PictureFile {
    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";

    private PictureFile() {}

    /** Draws in memory first, so that a failure leaves the file as it was. Laying a figure out already needs a font. */
    static void write(Path file, Supplier<Figure> figure) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new IllegalArgumentException(file + ": the name of a picture must end in .png or .svg");
        }
        requireFont();
        try {
            Files.write(file, name.endsWith(".png") ? png(figure.get()) : svg(figure.get()));
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException("The picture cannot be written as SVG", e);
        }
    }

    /** What Java throws without fonts, or without its library for them, depends on its version and on what is missing. */
    private static void requireFont() throws IOException {
        try {
            new TextLayout("0", Panel.FONT, new FontRenderContext(null, true, false)).getBounds();
        } catch (RuntimeException | InternalError | LinkageError e) {
            throw new IOException(
                    "Java finds no font to draw a picture with. Install fontconfig and a font family such as DejaVu",
                    e);
        }
    }

    private static byte[] png(Figure figure) throws IOException {
        BufferedImage image = new BufferedImage(figure.width(), figure.height(), BufferedImage.TYPE_INT_RGB);
        figure.paint(image.createGraphics());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    private static byte[] svg(Figure figure) throws ParserConfigurationException, TransformerException {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        // Decimals of a pixel: enough for the eighths that curves are rounded to.
        context.setPrecision(3);
        SVGGraphics2D graphics = new SVGGraphics2D(context, true);
        graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
        figure.paint(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
        // Letters are drawn as outlines, so the words are added for searches and screen readers.
        prepend(root, "desc", figure.description());
        prepend(root, "title", figure.title());
        // Batik's own writer adds a DOCTYPE, whose definition XML parsers would fetch from the web.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(root), new StreamResult(bytes));
        return bytes.toByteArray();
    }

    private static void prepend(Element root, String tag, String text) {
        Element element = root.getOwnerDocument().createElementNS(SVG_NAMESPACE, tag);
        element.setTextContent(text);
        root.insertBefore(element, root.getFirstChild());
    }
}
