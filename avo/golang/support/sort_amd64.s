//go:build !purego

#include "textflag.h"

#define MERGE(j) \
	VMOVDQU (32*j)(SI), Y1; \
	VPSLLQ  $(8*j), Y1, Y1; \
	VPOR    Y1, Y0, Y0

// func narrowAVX2(batches *batch, names *uint64, count int)
TEXT ·narrowAVX2(SB), NOSPLIT, $0-24
	MOVQ batches+0(FP), DI
	MOVQ names+8(FP), SI
	MOVQ count+16(FP), CX

next:
	VMOVDQU (SI), Y0
	MERGE(1)
	MERGE(2)
	MERGE(3)
	MERGE(4)
	MERGE(5)
	MERGE(6)
	MERGE(7)
	VMOVDQU Y0, (DI)
	ADDQ    $256, SI
	ADDQ    $32, DI
	DECQ    CX
	JNE     next
	VZEROUPPER
	RET

// LIST appends the elements that the low byte of AX picks, counting from those in first.
#define LIST(first) \
	MOVBLZX AL, DX; \
	SHRL    $8, AX; \
	POPCNTL DX, R8; \
	ADDL    DX, DX; \
	VPADDW  (BX)(DX*8), first, X1; \
	VMOVDQU X1, (DI); \
	LEAQ    (DI)(R8*2), DI

// func listAVX2(order *uint16, batches *batch, count, name int, table *[256][8]uint16) (listed int)
TEXT ·listAVX2(SB), NOSPLIT, $0-48
	MOVQ         order+0(FP), DI
	MOVQ         batches+8(FP), SI
	MOVQ         count+16(FP), CX
	MOVQ         name+24(FP), AX
	MOVQ         table+32(FP), BX
	VMOVQ        AX, X0
	VPBROADCASTB X0, Y0

	// X2 is −1 in every word, X3 is −32, and X4 the number of the batch's first element.
	VPCMPEQW X2, X2, X2
	VPSLLW   $5, X2, X3
	VPXOR    X4, X4, X4

next:
	VPCMPEQB  (SI), Y0, Y1
	VPMOVMSKB Y1, AX
	TESTL     AX, AX
	JEQ       listed
	LIST(X4)
	VPSUBW    X2, X4, X5
	LIST(X5)
	VPSUBW    X2, X5, X5
	LIST(X5)
	VPSUBW    X2, X5, X5
	LIST(X5)

listed:
	VPSUBW X3, X4, X4
	ADDQ   $32, SI
	DECQ   CX
	JNE    next
	SUBQ   order+0(FP), DI
	SHRQ   $1, DI
	MOVQ   DI, listed+40(FP)
	VZEROUPPER
	RET

// The numbers of a batch's elements, in the order of its bytes.
DATA batchPlaces<>+0(SB)/8, $0x1c1814100c080400
DATA batchPlaces<>+8(SB)/8, $0x1d1915110d090501
DATA batchPlaces<>+16(SB)/8, $0x1e1a16120e0a0602
DATA batchPlaces<>+24(SB)/8, $0x1f1b17130f0b0703
GLOBL batchPlaces<>(SB), RODATA|NOPTR, $32

// func listAVX512(order *uint16, batches *batch, count, name int) (listed int)
TEXT ·listAVX512(SB), NOSPLIT, $0-40
	MOVQ         order+0(FP), DI
	MOVQ         batches+8(FP), SI
	MOVQ         count+16(FP), CX
	MOVQ         name+24(FP), AX
	VPBROADCASTB AX, Y0
	VPMOVZXBW    batchPlaces<>(SB), Z1
	MOVL         $32, AX
	VPBROADCASTW AX, Z2

next:
	VPCMPEQB      (SI), Y0, K1
	VPXOR         X3, X3, X3 // or some processors wait for the last turn's result
	VPCOMPRESSW   Z1, K1, Z3
	VMOVDQU64     Z3, (DI)
	KMOVD         K1, AX
	POPCNTL       AX, AX
	LEAQ          (DI)(AX*2), DI
	VPADDW        Z2, Z1, Z1
	ADDQ          $32, SI
	DECQ          CX
	JNE           next
	SUBQ          order+0(FP), DI
	SHRQ          $1, DI
	MOVQ          DI, listed+32(FP)
	VZEROUPPER
	RET

// func listFlagsAVX2(numbers *uint16, flags *uint64, eights int, table *[256][8]uint16) (listed int)
TEXT ·listFlagsAVX2(SB), NOSPLIT, $0-40
	MOVQ numbers+0(FP), DI
	MOVQ flags+8(FP), SI
	MOVQ eights+16(FP), CX
	MOVQ table+24(FP), BX

	// X3 is −8 in every word, and X4 the number of the first of the eight.
	VPCMPEQW X3, X3, X3
	VPSLLW   $3, X3, X3
	VPXOR    X4, X4, X4

next:
	// The number 1 has its bit 61 set.
	VMOVDQU   (SI), Y0
	VMOVDQU   32(SI), Y1
	VPSLLQ    $2, Y0, Y0
	VPSLLQ    $2, Y1, Y1
	VMOVMSKPD Y0, AX
	VMOVMSKPD Y1, DX
	SHLL      $4, DX
	ORL       AX, DX
	POPCNTL   DX, R8
	ADDL      DX, DX
	VMOVDQU   (BX)(DX*8), X1
	VPSRLW    $2, X1, X1
	VPADDW    X4, X1, X1
	VMOVDQU   X1, (DI)
	LEAQ      (DI)(R8*2), DI
	VPSUBW    X3, X4, X4
	ADDQ      $64, SI
	DECQ      CX
	JNE       next
	SUBQ      numbers+0(FP), DI
	SHRQ      $1, DI
	MOVQ      DI, listed+32(FP)
	VZEROUPPER
	RET
