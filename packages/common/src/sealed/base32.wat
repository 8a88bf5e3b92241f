;; Base 32 and CRC-32 for sealed clusters. loops.ts documents the functions and their tables.
(module
  (import "kernel" "memory" (memory 1))

  ;; Ten bytes become sixteen digits. Each digit gets a 16-bit lane with the two bytes that contain
  ;; it. A multiplication moves its five bits to the top, and a shift moves them to the bottom.
  (func (export "toDigits") (param $from i32) (param $count i32) (param $to i32) (param $alphabet i32)
    (local $end i32) (local $bytes v128) (local $digits v128)
    (local.set $end (i32.add (local.get $from) (local.get $count)))
    (loop $step
      (local.set $bytes (v128.load (local.get $from)))
      (local.set $digits (i8x16.narrow_i16x8_u
        (i16x8.shr_u (i16x8.mul (v128.const i16x8 1 32 4 128 16 2 64 8)
          (i8x16.shuffle 1 0 1 0 2 1 2 1 3 2 4 3 4 3 5 4 (local.get $bytes) (local.get $bytes)))
          (i32.const 11))
        (i16x8.shr_u (i16x8.mul (v128.const i16x8 1 32 4 128 16 2 64 8)
          (i8x16.shuffle 6 5 6 5 7 6 7 6 8 7 9 8 9 8 10 9 (local.get $bytes) (local.get $bytes)))
          (i32.const 11))))
      ;; A swizzle returns 0 for an index above 15, so only one half of the alphabet contributes.
      (v128.store (local.get $to) (v128.or
        (i8x16.swizzle (v128.load (local.get $alphabet)) (local.get $digits))
        (i8x16.swizzle (v128.load offset=16 (local.get $alphabet))
          (i8x16.sub (local.get $digits) (i8x16.splat (i32.const 16))))))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $step
        (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 10))) (local.get $end)))))

  (func (export "fromDigits") (param $from i32) (param $count i32) (param $to i32) (param $values i32)
    (result i32)
    (local $at i32) (local $bad i32) (local $chars v128) (local $digits v128) (local $sixteen v128)
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (loop $step
      ;; The table maps a character to its digit plus one, in rows of 16. Rows 1 and 4 are empty.
      (local.set $chars (v128.load (i32.add (local.get $from) (local.get $at))))
      (local.set $digits (v128.or
        (v128.or
          (v128.or
            (i8x16.swizzle (v128.load (local.get $values)) (local.get $chars))
            (i8x16.swizzle (v128.load offset=32 (local.get $values))
              (local.tee $chars (i8x16.sub (local.get $chars) (i8x16.splat (i32.const 32))))))
          (v128.or
            (i8x16.swizzle (v128.load offset=48 (local.get $values))
              (local.tee $chars (i8x16.sub (local.get $chars) (local.get $sixteen))))
            (i8x16.swizzle (v128.load offset=80 (local.get $values))
              (local.tee $chars (i8x16.sub (local.get $chars) (i8x16.splat (i32.const 32)))))))
        (v128.or
          (i8x16.swizzle (v128.load offset=96 (local.get $values))
            (local.tee $chars (i8x16.sub (local.get $chars) (local.get $sixteen))))
          (i8x16.swizzle (v128.load offset=112 (local.get $values))
            (i8x16.sub (local.get $chars) (local.get $sixteen))))))
      (local.set $bad (i8x16.bitmask (i8x16.eq (local.get $digits) (v128.const i64x2 0 0))))
      ;; Adjacent values are merged three times: into 10 bits, 20 bits and 40 bits.
      (local.set $digits (i8x16.sub_sat_u (local.get $digits) (i8x16.splat (i32.const 1))))
      (local.set $digits (i32x4.dot_i16x8_s (v128.const i16x8 1024 1 1024 1 1024 1 1024 1)
        (v128.or (i16x8.shr_u (local.get $digits) (i32.const 8))
          (i16x8.shr_u (i16x8.shl (local.get $digits) (i32.const 8)) (i32.const 3)))))
      (local.set $digits (v128.or (i64x2.shr_u (local.get $digits) (i32.const 32))
        (i64x2.shl (local.get $digits) (i32.const 20))))
      (v128.store (local.get $to)
        (i8x16.shuffle 4 3 2 1 0 12 11 10 9 8 0 0 0 0 0 0 (local.get $digits) (local.get $digits)))
      (if (local.get $bad) (then (return (i32.add (local.get $at) (i32.ctz (local.get $bad))))))
      (local.set $to (i32.add (local.get $to) (i32.const 10)))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $count))

  ;; Slicing-by-16. Table k, of 1,024 bytes, holds the CRC of each byte followed by k zero bytes.
  ;; Only the first four bytes depend on the previous iteration, so they are looked up last.
  (func (export "crc") (param $from i32) (param $count i32) (param $crc i32) (result i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $from) (local.get $count)))
    (local.set $crc (i32.xor (local.get $crc) (i32.const -1)))
    (block $done (loop $step
      (br_if $done (i32.gt_u (i32.add (local.get $from) (i32.const 16)) (local.get $end)))
      (local.set $crc (i32.xor (local.get $crc) (i32.load (local.get $from))))
      (i32.load offset=0x390000 (i32.shl (i32.load8_u offset=15 (local.get $from)) (i32.const 2)))
      (i32.load offset=0x390400 (i32.shl (i32.load8_u offset=14 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x390800 (i32.shl (i32.load8_u offset=13 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x390c00 (i32.shl (i32.load8_u offset=12 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x391000 (i32.shl (i32.load8_u offset=11 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x391400 (i32.shl (i32.load8_u offset=10 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x391800 (i32.shl (i32.load8_u offset=9 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x391c00 (i32.shl (i32.load8_u offset=8 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x392000 (i32.shl (i32.load8_u offset=7 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x392400 (i32.shl (i32.load8_u offset=6 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x392800 (i32.shl (i32.load8_u offset=5 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x392c00 (i32.shl (i32.load8_u offset=4 (local.get $from)) (i32.const 2))) (i32.xor)
      (i32.load offset=0x393c00 (i32.and (i32.shl (local.get $crc) (i32.const 2)) (i32.const 1020))) (i32.xor)
      (i32.load offset=0x393800 (i32.and (i32.shr_u (local.get $crc) (i32.const 6)) (i32.const 1020))) (i32.xor)
      (i32.load offset=0x393400 (i32.and (i32.shr_u (local.get $crc) (i32.const 14)) (i32.const 1020))) (i32.xor)
      (i32.load offset=0x393000 (i32.and (i32.shr_u (local.get $crc) (i32.const 22)) (i32.const 1020))) (i32.xor)
      (local.set $crc)
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br $step)))
    (block $done (loop $byte
      (br_if $done (i32.ge_u (local.get $from) (local.get $end)))
      (local.set $crc (i32.xor (i32.shr_u (local.get $crc) (i32.const 8))
        (i32.load offset=0x390000 (i32.shl (i32.and (i32.xor (local.get $crc)
          (i32.load8_u (local.get $from))) (i32.const 255)) (i32.const 2)))))
      (local.set $from (i32.add (local.get $from) (i32.const 1)))
      (br $byte)))
    (i32.xor (local.get $crc) (i32.const -1))))
