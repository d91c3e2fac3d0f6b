/** What commands write: numbers that read back exactly, aligned columns, CSV and JSON, and the files that they go to. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.text;
