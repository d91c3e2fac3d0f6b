/** The one reader of tables, for files as people and spreadsheets save them. It knows names and numbers, and no model. */
@org.jspecify.annotations.NullMarked
package org.zerocross.cli.table;
