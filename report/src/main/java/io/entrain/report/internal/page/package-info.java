/** What all pages share: the template, tables and wording. */
@NullMarked
package io.entrain.report.internal.page;

import org.jspecify.annotations.NullMarked;
