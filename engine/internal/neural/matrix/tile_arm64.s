#include "go_asm.h"
#include "textflag.h"

// R8-R13 walk along the six rows of a, R1 down b; b is in V0-V3, a in V4 and
// the sums in V8-V31. The sums start as c, whose last row stands in for missing ones.

#define START(index, row, p, q, r, s) \
	MOVD (tile_aRows+8*index)(R0), row; \
	ADD  R4, row, row; \
	VLD1 (R5), [p.S4, q.S4, r.S4, s.S4]; \
	CMP  $(index+1), R7; \
	CSEL GT, R6, ZR, R14; \
	ADD  R14, R5, R5

#define ROW(row, p, q, r, s) \
	VLD1R (row), [V4.S4]; \
	ADD   R2, row, row; \
	VFMLA V0.S4, V4.S4, p.S4; \
	VFMLA V1.S4, V4.S4, q.S4; \
	VFMLA V2.S4, V4.S4, r.S4; \
	VFMLA V3.S4, V4.S4, s.S4

#define STORE(p, q, r, s) \
	VST1 [p.S4, q.S4, r.S4, s.S4], (R5); \
	ADD  R6, R5, R5; \
	SUB  $1, R7, R7; \
	CBZ  R7, done

// func tileNEON(t *tile)
TEXT ·tileNEON(SB), NOSPLIT, $0-8
	MOVD t+0(FP), R0
	MOVD tile_b(R0), R1
	MOVD tile_aStep(R0), R2
	MOVD tile_depth(R0), R3
	MOVD tile_a(R0), R4
	MOVD tile_c(R0), R5
	MOVD tile_cStep(R0), R6
	MOVD tile_rows(R0), R7
	START(0, R8, V8, V9, V10, V11)
	START(1, R9, V12, V13, V14, V15)
	START(2, R10, V16, V17, V18, V19)
	START(3, R11, V20, V21, V22, V23)
	START(4, R12, V24, V25, V26, V27)
	START(5, R13, V28, V29, V30, V31)

loop:
	VLD1.P 64(R1), [V0.S4, V1.S4, V2.S4, V3.S4]
	ROW(R8, V8, V9, V10, V11)
	ROW(R9, V12, V13, V14, V15)
	ROW(R10, V16, V17, V18, V19)
	ROW(R11, V20, V21, V22, V23)
	ROW(R12, V24, V25, V26, V27)
	ROW(R13, V28, V29, V30, V31)
	SUB    $1, R3, R3
	CBNZ   R3, loop

	MOVD tile_c(R0), R5
	STORE(V8, V9, V10, V11)
	STORE(V12, V13, V14, V15)
	STORE(V16, V17, V18, V19)
	STORE(V20, V21, V22, V23)
	STORE(V24, V25, V26, V27)
	STORE(V28, V29, V30, V31)

done:
	RET
