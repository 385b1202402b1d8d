/** The formula language: text to syntax tree, rewrites of the tree, its printers and its block evaluator. */
@NullMarked
package montecarlo.formula;

import org.jspecify.annotations.NullMarked;
