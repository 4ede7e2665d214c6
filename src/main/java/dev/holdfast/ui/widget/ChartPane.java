package dev.holdfast.ui.widget;

import dev.holdfast.model.Rect;
import dev.holdfast.render.Ink;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;

/** Shows a JFreeChart chart at the size that it is given, in the present theme. */
public class ChartPane extends Pane {
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final ObservableValue<Ink> ink;
    private @Nullable Function<Ink, JFreeChart> maker;

    public ChartPane(ObservableValue<Ink> ink) {
        this.ink = ink;
        canvas.setMouseTransparent(true);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(60, 60);
        ink.addListener((property, before, after) -> rebuild());
    }

    public final void show(Function<Ink, JFreeChart> chart) {
        maker = chart;
        rebuild();
    }

    public final @Nullable JFreeChart chart() {
        return canvas.getChart();
    }

    final Ink ink() {
        return ink.getValue();
    }

    /** Where the data is, between the axes. */
    final Rect dataArea() {
        ChartRenderingInfo info = canvas.getRenderingInfo();
        java.awt.geom.Rectangle2D area = info == null
                ? new java.awt.geom.Rectangle2D.Double()
                : info.getPlotInfo().getDataArea();
        return new Rect(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
    }

    private void rebuild() {
        if (maker != null) {
            canvas.setChart(maker.apply(ink()));
        }
    }
}
