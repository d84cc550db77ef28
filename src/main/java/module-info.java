import org.jspecify.annotations.NullMarked;

/** MCAP Explorer. Its public interface is the command line and the file formats, so no package is exported. */
@NullMarked
module mcap {
    requires atlantafx.base;
    requires com.fasterxml.aalto;
    requires com.google.gson;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires java.desktop;
    requires java.logging;
    requires javafx.controls;
    requires javafx.swing;
    requires ojalgo;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.commonmark;
    requires org.commonmark.ext.gfm.tables;
    requires org.controlsfx.controls;
    requires org.dhatim.fastexcel.reader;
    requires org.jfree.chart.fx;
    requires org.jfree.fxgraphics2d;
    requires org.jfree.jfreechart;
    requires org.kordamp.ikonli.core;
    requires org.kordamp.ikonli.feather;
    requires org.kordamp.ikonli.javafx;
    requires static org.jspecify;

    opens mcap.cli to
            info.picocli;
}
