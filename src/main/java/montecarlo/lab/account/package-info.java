/** Instructors' accounts: invitations, passwords and sessions. */
@NullMarked
package montecarlo.lab.account;

import org.jspecify.annotations.NullMarked;
