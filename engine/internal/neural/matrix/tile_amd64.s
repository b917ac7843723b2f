#include "go_asm.h"
#include "textflag.h"

// SI walks along a, with its six rows at R8-R13; DI walks down b; CX counts.
#define OPERANDS \
	MOVQ tile_a(AX), SI; \
	MOVQ tile_aRows+0(AX), R8; \
	MOVQ tile_aRows+8(AX), R9; \
	MOVQ tile_aRows+16(AX), R10; \
	MOVQ tile_aRows+24(AX), R11; \
	MOVQ tile_aRows+32(AX), R12; \
	MOVQ tile_aRows+40(AX), R13; \
	MOVQ tile_aStep(AX), DX; \
	MOVQ tile_b(AX), DI; \
	MOVQ tile_depth(AX), CX

#define RESULT \
	MOVQ tile_c(AX), DI; \
	MOVQ tile_cStep(AX), DX; \
	MOVQ tile_rows(AX), CX

#define NEXT_ROW ADDQ DX, DI; DECQ CX; JZ done

#define ZERO2(p, q) VXORPS p, p, p; VXORPS q, q, q

#define ROW2(offset, p, q) \
	VBROADCASTSS (SI)(offset*1), Y14; \
	VFMADD231PS Y12, Y14, p; \
	VFMADD231PS Y13, Y14, q

#define STORE2(p, q) \
	VADDPS (DI), p, p; VMOVUPS p, (DI); \
	VADDPS 32(DI), q, q; VMOVUPS q, 32(DI); \
	NEXT_ROW

// func tileAVX2(t *tile)
TEXT ·tileAVX2(SB), NOSPLIT, $0-8
	MOVQ t+0(FP), AX
	OPERANDS
	ZERO2(Y0, Y1); ZERO2(Y2, Y3); ZERO2(Y4, Y5)
	ZERO2(Y6, Y7); ZERO2(Y8, Y9); ZERO2(Y10, Y11)

loop:
	VMOVUPS (DI), Y12
	VMOVUPS 32(DI), Y13
	ROW2(R8, Y0, Y1); ROW2(R9, Y2, Y3); ROW2(R10, Y4, Y5)
	ROW2(R11, Y6, Y7); ROW2(R12, Y8, Y9); ROW2(R13, Y10, Y11)
	ADDQ DX, SI
	ADDQ $64, DI
	DECQ CX
	JNZ  loop

	RESULT
	STORE2(Y0, Y1); STORE2(Y2, Y3); STORE2(Y4, Y5)
	STORE2(Y6, Y7); STORE2(Y8, Y9); STORE2(Y10, Y11)

done:
	VZEROUPPER
	RET

// The AVX-512 kernels keep b in Z0-Z3, a in Z4 and the sums in Z8-Z31.

// Prefetching cannot fault, so it may run past the last row of c.
#define ZERO4(p, q, r, s) \
	VPXORD p, p, p; VPXORD q, q, q; VPXORD r, r, r; VPXORD s, s, s; \
	PREFETCHT0 (BX); PREFETCHT0 64(BX); PREFETCHT0 128(BX); PREFETCHT0 192(BX); \
	ADDQ tile_cStep(AX), BX

#define ZERO_ALL \
	MOVQ tile_c(AX), BX; \
	ZERO4(Z8, Z9, Z10, Z11); ZERO4(Z12, Z13, Z14, Z15); ZERO4(Z16, Z17, Z18, Z19); \
	ZERO4(Z20, Z21, Z22, Z23); ZERO4(Z24, Z25, Z26, Z27); ZERO4(Z28, Z29, Z30, Z31)

#define LOAD4 \
	VMOVUPS (DI), Z0; VMOVUPS 64(DI), Z1; VMOVUPS 128(DI), Z2; VMOVUPS 192(DI), Z3; \
	ADDQ $256, DI

#define STORE4(p, q, r, s) \
	VADDPS (DI), p, p; VMOVUPS p, (DI); \
	VADDPS 64(DI), q, q; VMOVUPS q, 64(DI); \
	VADDPS 128(DI), r, r; VMOVUPS r, 128(DI); \
	VADDPS 192(DI), s, s; VMOVUPS s, 192(DI); \
	NEXT_ROW

#define STORE_ALL \
	RESULT; \
	STORE4(Z8, Z9, Z10, Z11); STORE4(Z12, Z13, Z14, Z15); STORE4(Z16, Z17, Z18, Z19); \
	STORE4(Z20, Z21, Z22, Z23); STORE4(Z24, Z25, Z26, Z27); STORE4(Z28, Z29, Z30, Z31)

#define ROW4(offset, p, q, r, s) \
	VBROADCASTSS (SI)(offset*1), Z4; \
	VFMADD231PS Z0, Z4, p; VFMADD231PS Z1, Z4, q; VFMADD231PS Z2, Z4, r; VFMADD231PS Z3, Z4, s

// func tileAVX512(t *tile)
TEXT ·tileAVX512(SB), NOSPLIT, $0-8
	MOVQ t+0(FP), AX
	OPERANDS
	ZERO_ALL

loop:
	LOAD4
	ROW4(R8, Z8, Z9, Z10, Z11); ROW4(R9, Z12, Z13, Z14, Z15); ROW4(R10, Z16, Z17, Z18, Z19)
	ROW4(R11, Z20, Z21, Z22, Z23); ROW4(R12, Z24, Z25, Z26, Z27); ROW4(R13, Z28, Z29, Z30, Z31)
	ADDQ DX, SI
	DECQ CX
	JNZ  loop

	STORE_ALL

done:
	VZEROUPPER
	RET

// VDPBF16PS Z(b), Z4, Z(sum), which Go's assembler lacks: EVEX.512.F3.0F38.W0 52 /r.
#define DOT_PAIRS(b, sum) \
	BYTE $0x62; BYTE $(0xf2 ^ (((sum)&8)<<4) ^ ((sum)&16)); BYTE $0x5e; BYTE $0x48; \
	BYTE $0x52; BYTE $(0xc0 | (((sum)&7)<<3) | (b))

#define PAIRED_ROW4(offset, first) \
	VBROADCASTSS (SI)(offset*1), Z4; \
	DOT_PAIRS(0, first); DOT_PAIRS(1, first+1); DOT_PAIRS(2, first+2); DOT_PAIRS(3, first+3)

// func tileBF16(t *tile)
TEXT ·tileBF16(SB), NOSPLIT, $0-8
	MOVQ t+0(FP), AX
	OPERANDS
	ZERO_ALL

loop:
	LOAD4
	PAIRED_ROW4(R8, 8); PAIRED_ROW4(R9, 12); PAIRED_ROW4(R10, 16)
	PAIRED_ROW4(R11, 20); PAIRED_ROW4(R12, 24); PAIRED_ROW4(R13, 28)
	ADDQ DX, SI
	DECQ CX
	JNZ  loop

	STORE_ALL

done:
	VZEROUPPER
	RET
