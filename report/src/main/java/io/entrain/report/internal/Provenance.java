package io.entrain.report.internal;

/**
 * What made a report.
 *
 * @param command the command line, quoted for a shell
 * @param version Entrain's version
 */
public record Provenance(String command, String version) {}
