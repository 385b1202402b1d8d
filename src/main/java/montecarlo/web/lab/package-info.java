/** The pages of exercises: one exercise as a student sees it, practice, and the lab editor. */
@NullMarked
package montecarlo.web.lab;

import org.jspecify.annotations.NullMarked;
