//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// func areAllNEON(names *uint64, n int) bool
TEXT ·areAllNEON(SB), NOSPLIT, $0-17
	MOVD  names+0(FP), R0
	MOVD  n+8(FP), R1
	VLD1R (R0), [V4.B16]
	ADD   R1<<3, R0, R1
	SUB   $64, R1        // the last eight, which may overlap those before

	// V5 picks the low byte of each of eight names, twice.
	MOVD $0x3830282018100800, R2
	VDUP R2, V5.D2

next:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	VTBL   V5.B8, [V0.B16, V1.B16, V2.B16, V3.B16], V0.B8
	VEOR   V4.B8, V0.B8, V0.B8
	FMOVD  F0, R2
	CBNZ   R2, done
	CMP    R1, R0
	BLS    next
	SUB    R1, R0, R3
	MOVD   R1, R0
	CMP    $64, R3
	BLO    next

done:
	CMP  $0, R2
	CSET EQ, R2
	MOVB R2, ret+16(FP)
	RET

// Four neighbours use four sets of counters, at R4 to R7, or each would wait for its predecessor's store.
#define EACH_OF_FOUR(do) \
	LDP.P 32(R0), (R8, R9); \
	LDP   -16(R0), (R10, R11); \
	do(R4, R8); \
	do(R5, R9); \
	do(R6, R10); \
	do(R7, R11)

// EACH runs do on each of the R14 names at R13, with its set of counters.
#define EACH(do, eights, rest, done) \
	MOVD R13, R0; \
	AND  $7, R14, R2; \
	LSR  $3, R14, R1; \
eights: \
	EACH_OF_FOUR(do); \
	EACH_OF_FOUR(do); \
	SUB  $1, R1; \
	CBNZ R1, eights; \
	CBZ  R2, done; \
rest: \
	MOVD.P 8(R0), R8; \
	do(R4, R8); \
	SUB  $1, R2; \
	CBNZ R2, rest; \
done:

#define COUNT(counters, name) \
	MOVD (counters)(name), R12; \
	ADD  $1, R12; \
	MOVD R12, (counters)(name)

// START turns the count of the regime at R8 into the address of its first place, which R0 has.
#define START(counters) \
	MOVD (counters)(R8), R12; \
	MOVD R0, (counters)(R8); \
	ADD  R12<<1, R0

// PLACE appends the element with the number R3.
#define PLACE(counters, name) \
	MOVD   (counters)(name), R12; \
	MOVH.P R3, 2(R12); \
	MOVD   R12, (counters)(name); \
	ADD    $1, R3

// func sortNEON(order *uint16, starts *regimeStarts, names *uint64, n int)
TEXT ·sortNEON(SB), $528-32
	MOVD names+16(FP), R13
	MOVD n+24(FP), R14
	ADD  $16, RSP, R4
	ADD  $128, R4, R5
	ADD  $128, R5, R6
	ADD  $128, R6, R7
	ADD  $128, R7, R0
	VEOR V0.B16, V0.B16, V0.B16

clear:
	FSTPQ.W (F0, F0), -32(R0)
	CMP     R4, R0
	BNE     clear
	EACH(COUNT, countEight, countOne, counted)

	MOVD order+0(FP), R0
	MOVD starts+8(FP), R1
	MOVD R0, R2
	MOVD ZR, R8

regime:
	START(R4)
	START(R5)
	START(R6)
	START(R7)
	SUB    R2, R0, R3
	LSR    $1, R3
	MOVH.W R3, 2(R1)
	ADD    $8, R8
	CMP    $(8*const_maxRegimes), R8
	BNE    regime

	MOVD ZR, R3
	EACH(PLACE, placeEight, placeOne, placed)
	RET

// func listFlagsNEON(numbers *uint16, flags *uint64, eights int, table *[256][8]uint16) (listed int)
TEXT ·listFlagsNEON(SB), NOSPLIT, $0-40
	MOVD numbers+0(FP), R0
	MOVD flags+8(FP), R1
	MOVD eights+16(FP), R2
	MOVD table+24(FP), R3

	// V4 picks the high byte of each flag, V5 has bit j in byte j, V6 is 8 in every halfword,
	// and V7 the number of the first of the eight.
	MOVD  $0x3f372f271f170f07, R4
	FMOVD R4, F4
	MOVD  $0x8040201008040201, R4
	FMOVD R4, F5
	MOVD  $8, R4
	VDUP  R4, V6.H8
	VEOR  V7.B16, V7.B16, V7.B16

next:
	VLD1.P 64(R1), [V0.B16, V1.B16, V2.B16, V3.B16]
	VTBL   V4.B8, [V0.B16, V1.B16, V2.B16, V3.B16], V0.B8
	VCMTST V0.B8, V0.B8, V0.B8
	VAND   V5.B8, V0.B8, V0.B8
	VADDV  V0.B8, V0
	FMOVD  F0, R4
	ADD    R4<<4, R3, R4
	FMOVQ  (R4), F1
	VUSHR  $2, V1.H8, V1.H8
	VADD   V7.H8, V1.H8, V1.H8
	FMOVQ  F1, (R0)
	VCNT   V0.B8, V0.B8
	FMOVD  F0, R4
	ADD    R4<<1, R0
	VADD   V6.H8, V7.H8, V7.H8
	SUB    $1, R2
	CBNZ   R2, next

	MOVD numbers+0(FP), R1
	SUB  R1, R0
	LSR  $1, R0
	MOVD R0, listed+32(FP)
	RET
