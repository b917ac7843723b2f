#include "textflag.h"

// func tanhAVX2(values []float32, constants *[8]float32)
TEXT ·tanhAVX2(SB), NOSPLIT, $0-32
	MOVQ         values_base+0(FP), DI
	MOVQ         values_len+8(FP), CX
	MOVQ         constants+24(FP), AX
	VBROADCASTSS (AX), Y6
	VBROADCASTSS 4(AX), Y7
	VBROADCASTSS 8(AX), Y8
	VBROADCASTSS 12(AX), Y9
	VBROADCASTSS 16(AX), Y10
	VBROADCASTSS 20(AX), Y11
	VBROADCASTSS 24(AX), Y12
	VBROADCASTSS 28(AX), Y13

loop:
	VMINPS      (DI), Y6, Y0
	VMAXPS      Y0, Y7, Y0
	VMULPS      Y0, Y0, Y1
	VADDPS      Y10, Y1, Y2  // numerator
	VFMADD213PS Y9, Y1, Y2
	VFMADD213PS Y8, Y1, Y2
	VMULPS      Y0, Y2, Y2
	VMOVAPS     Y13, Y3      // denominator
	VFMADD213PS Y12, Y1, Y3
	VFMADD213PS Y11, Y1, Y3
	VFMADD213PS Y8, Y1, Y3
	VDIVPS      Y3, Y2, Y2
	VMOVUPS     Y2, (DI)
	ADDQ        $32, DI
	SUBQ        $8, CX
	JNZ         loop
	VZEROUPPER
	RET

// func addScaledAVX2(sum, x []float32, scale float32)
TEXT ·addScaledAVX2(SB), NOSPLIT, $0-52
	MOVQ         sum_base+0(FP), DI
	MOVQ         sum_len+8(FP), CX
	MOVQ         x_base+24(FP), SI
	VBROADCASTSS scale+48(FP), Y2

loop:
	VMOVUPS     (DI), Y0
	VMOVUPS     32(DI), Y1
	VFMADD231PS (SI), Y2, Y0
	VFMADD231PS 32(SI), Y2, Y1
	VMOVUPS     Y0, (DI)
	VMOVUPS     Y1, 32(DI)
	ADDQ        $64, DI
	ADDQ        $64, SI
	SUBQ        $16, CX
	JNZ         loop
	VZEROUPPER
	RET

// func dotAVX2(a, b []float32) float32
TEXT ·dotAVX2(SB), NOSPLIT, $0-52
	MOVQ   a_base+0(FP), DI
	MOVQ   a_len+8(FP), CX
	MOVQ   b_base+24(FP), SI
	VXORPS Y0, Y0, Y0
	VXORPS Y1, Y1, Y1

loop:
	VMOVUPS     (DI), Y2
	VMOVUPS     32(DI), Y3
	VFMADD231PS (SI), Y2, Y0
	VFMADD231PS 32(SI), Y3, Y1
	ADDQ        $64, DI
	ADDQ        $64, SI
	SUBQ        $16, CX
	JNZ         loop

	VADDPS       Y1, Y0, Y0
	VEXTRACTF128 $1, Y0, X1
	VADDPS       X1, X0, X0
	VHADDPS      X0, X0, X0
	VHADDPS      X0, X0, X0
	VMOVSS       X0, ret+48(FP)
	VZEROUPPER
	RET

// func pairRowsAVX512(cells, low, high []float32)
TEXT ·pairRowsAVX512(SB), NOSPLIT, $0-72
	MOVQ         cells_base+0(FP), DI
	MOVQ         cells_len+8(FP), CX
	MOVQ         low_base+24(FP), SI
	MOVQ         high_base+48(FP), DX
	MOVL         $0x8000, AX
	VPBROADCASTD AX, Z2
	MOVL         $0xffff0000, AX
	VPBROADCASTD AX, Z3

loop:
	VPADDD    (SI), Z2, Z0
	VPADDD    (DX), Z2, Z1
	VPSRLD    $16, Z0, Z0
	VPANDD    Z3, Z1, Z1
	VPORD     Z1, Z0, Z0
	VMOVDQU32 Z0, (DI)
	ADDQ      $64, DI
	ADDQ      $64, SI
	ADDQ      $64, DX
	SUBQ      $16, CX
	JNZ       loop
	VZEROUPPER
	RET

// func pairNeighboursAVX512(cells, values []float32)
TEXT ·pairNeighboursAVX512(SB), NOSPLIT, $0-48
	MOVQ         cells_base+0(FP), DI
	MOVQ         cells_len+8(FP), CX
	MOVQ         values_base+24(FP), SI
	MOVL         $0x8000, AX
	VPBROADCASTD AX, Z2

loop:
	VPADDD  (SI), Z2, Z0
	VPSRLD  $16, Z0, Z0
	VPMOVDW Z0, Y0
	VMOVDQU Y0, (DI)
	ADDQ    $32, DI
	ADDQ    $64, SI
	SUBQ    $8, CX
	JNZ     loop
	VZEROUPPER
	RET
