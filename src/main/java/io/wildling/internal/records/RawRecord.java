package io.wildling.internal.records;

/** A record that has been cut from its file. It stays valid while later ones are read. */
public interface RawRecord {
  /** The line that it starts on, from 1; in a format without lines, the number of its row. */
  long line();

  /** Roughly how many characters it holds in all its fields, which bounds the memory of a batch. */
  int size();

  /** The record as text, to set a bad one aside. */
  String asWritten();

  /** Any thread may call it. */
  ParsedRecord parse() throws BadRowException;
}
