package io.entrain.report.internal.page;

import io.entrain.report.internal.svg.Figure;

/** A figure, and the words that go below it on a page. */
public record Captioned(Figure figure, String caption) {}
