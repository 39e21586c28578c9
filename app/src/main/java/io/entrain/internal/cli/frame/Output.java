package io.entrain.internal.cli.frame;

import java.nio.file.Path;

/** The value of an option that names a file or folder to write, and not one to read. */
public record Output(Path path) {}
