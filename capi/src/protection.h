/* For kernels.S: tells the linker which protections the kernels support. A program loses
 * each one that any of its objects does not claim. */

.section .note.GNU-stack, "", %progbits

#if defined(__x86_64__)

/* Each kernel starts with endbr64, and returns to where it was called from. */
#define PROPERTY 0xc0000002 /* GNU_PROPERTY_X86_FEATURE_1_AND */
#define FEATURES 3          /* IBT and SHSTK */

#elif defined(__aarch64__)

/* These are spelt as hints, which any assembler knows and an older CPU ignores. */
#define PROPERTY 0xc0000000 /* GNU_PROPERTY_AARCH64_FEATURE_1_AND */
#define LANDING_PAD hint 34 /* bti c */

/* An older unwinder cannot read a signed address, so the kernels sign only if the C does. */
#ifdef __ARM_FEATURE_PAC_DEFAULT
#define FEATURES 3                                         /* BTI and PAC */
#define SIGN_RETURN_ADDRESS hint 25; .cfi_negate_ra_state  /* paciasp */
#define CHECK_RETURN_ADDRESS hint 29; .cfi_negate_ra_state /* autiasp */
#else
#define FEATURES 1 /* BTI */
#define SIGN_RETURN_ADDRESS
#define CHECK_RETURN_ADDRESS
#endif

/* A guarded control stack asks only that each kernel return to where it was called from. */
#ifdef __ARM_FEATURE_GCS_DEFAULT
#define GUARDED_STACK 4
#endif

#endif

#ifndef GUARDED_STACK
#define GUARDED_STACK 0
#endif

#ifdef PROPERTY
.section .note.gnu.property, "a", %note
.balign 8
.long 4, 16, 5 /* the sizes of the name and of the property, and NT_GNU_PROPERTY_TYPE_0 */
.asciz "GNU"
.long PROPERTY, 4, FEATURES | GUARDED_STACK, 0
#endif
