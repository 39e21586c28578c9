package io.entrain.internal.cli;

import java.nio.file.Path;

/** The value of an option that names a file or folder to write, and not one to read. */
record Output(Path path) {}
