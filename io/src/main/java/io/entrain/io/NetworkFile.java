package io.entrain.io;

import io.entrain.core.Network;
import java.util.List;

/**
 * A network and how its file was understood. A description that does not apply is empty.
 *
 * @param network the network
 * @param format the name of the format, as {@link ReadOptions#withFormat} takes it
 * @param encoding the text encoding, and the compression if any
 * @param columns which columns of a table were used, and what separates them
 * @param names where the names of the nodes come from
 * @param selfLoops how many self-loops were dropped
 * @param duplicates how many repeated links were merged
 * @param notices what the user should know about the reading, a line each
 */
public record NetworkFile(
    Network network,
    String format,
    String encoding,
    String columns,
    String names,
    long selfLoops,
    long duplicates,
    List<String> notices) {
  /** Copies the notices. */
  public NetworkFile {
    notices = List.copyOf(notices);
  }
}
