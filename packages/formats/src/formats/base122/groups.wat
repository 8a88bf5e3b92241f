;; base122 in two passes: between bytes and 7-bit groups, and between groups and characters. simd.ts
;; documents the functions. Each may read and write 32 bytes past its end.
(module
  (import "kernel" "memory" (memory 1))

  ;; Sets a lane to all ones if its group is one of the six that must be escaped.
  (func $escapes (param $groups v128) (result v128)
    (v128.or
      (v128.or
        (v128.or (i8x16.eq (local.get $groups) (v128.const i64x2 0 0))
          (i8x16.eq (local.get $groups) (i8x16.splat (i32.const 10))))
        (v128.or (i8x16.eq (local.get $groups) (i8x16.splat (i32.const 13)))
          (i8x16.eq (local.get $groups) (i8x16.splat (i32.const 34)))))
      (v128.or (i8x16.eq (local.get $groups) (i8x16.splat (i32.const 38)))
        (i8x16.eq (local.get $groups) (i8x16.splat (i32.const 92))))))

  (func (export "encode") (param $length i32) (param $groups i32) (param $to i32) (result i32)
    (local $from i32) (local $at i32) (local $end i32) (local $plain i32) (local $group i32)
    (local $lanes v128)
    (v128.store (local.get $length) (v128.const i64x2 0 0))
    (local.set $at (local.get $groups))
    (local.set $end (i32.add (local.get $groups)
      (i32.div_u (i32.add (i32.shl (local.get $length) (i32.const 3)) (i32.const 6)) (i32.const 7))))
    ;; Each group gets a 16-bit lane with the two bytes that contain it. A multiplication moves its
    ;; seven bits to the top, and a shift moves them to the bottom.
    (loop $spread
      (local.set $lanes (v128.load (local.get $from)))
      (v128.store (local.get $at) (i8x16.narrow_i16x8_u
        (i16x8.shr_u (i16x8.mul (v128.const i16x8 1 128 64 32 16 8 4 2)
          (i8x16.shuffle 1 0 1 0 2 1 3 2 4 3 5 4 6 5 7 6 (local.get $lanes) (local.get $lanes)))
          (i32.const 9))
        (i16x8.shr_u (i16x8.mul (v128.const i16x8 1 128 64 32 16 8 4 2)
          (i8x16.shuffle 8 7 8 7 9 8 10 9 11 10 12 11 13 12 14 13 (local.get $lanes) (local.get $lanes)))
          (i32.const 9))))
      (local.set $from (i32.add (local.get $from) (i32.const 14)))
      (br_if $spread (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))

    ;; Sixteen groups are copied unchanged. The loop then resumes at the first one that needs
    ;; escaping.
    (local.set $at (local.get $groups))
    (loop $write
      (local.set $lanes (v128.load (local.get $at)))
      (v128.store (local.get $to) (i16x8.extend_low_i8x16_u (local.get $lanes)))
      (v128.store offset=16 (local.get $to) (i16x8.extend_high_i8x16_u (local.get $lanes)))
      (local.set $plain (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (call $escapes (local.get $lanes))))))
      (local.set $to (i32.add (local.get $to) (i32.shl (local.get $plain) (i32.const 1))))
      (if (i32.ge_u (local.tee $at (i32.add (local.get $at) (local.get $plain))) (local.get $end))
        (then (return (i32.sub (local.get $to) (i32.shl (i32.sub (local.get $at) (local.get $end)) (i32.const 1))))))
      (br_if $write (i32.eq (local.get $plain) (i32.const 16)))
      (local.set $group (i32.load8_u (local.get $at)))
      (if (i32.eq (i32.add (local.get $at) (i32.const 1)) (local.get $end)) (then
        (i32.store16 (local.get $to) (i32.or (i32.const 0x780) (local.get $group)))
        (return (i32.add (local.get $to) (i32.const 2)))))
      (i32.store8 (local.get $to) (i32.or (i32.const 0x80) (i32.load8_u offset=1 (local.get $at))))
      ;; The index of an escaped group is the number of escaped values that are smaller than it.
      (i32.store8 offset=1 (local.get $to) (i32.popcnt (i8x16.bitmask (i8x16.gt_s (i8x16.splat (local.get $group))
        (v128.const i8x16 0 10 13 34 38 127 127 127 127 127 127 127 127 127 127 127)))))
      (local.set $to (i32.add (local.get $to) (i32.const 2)))
      (local.set $at (i32.add (local.get $at) (i32.const 2)))
      (br $write))
    (unreachable))

  (func (export "decode") (param $length i32) (param $groups i32) (param $to i32) (result i32)
    (local $from i32) (local $at i32) (local $end i32) (local $plain i32) (local $unit i32)
    (local $lanes v128)
    (local.set $at (local.get $groups))
    (local.set $end (i32.shl (local.get $length) (i32.const 1)))
    ;; A zero after the text stops the last iteration.
    (i32.store16 (local.get $end) (i32.const 0))
    (block $done (loop $read
      (local.set $lanes (i8x16.narrow_i16x8_u (v128.load (local.get $from)) (v128.load offset=16 (local.get $from))))
      (v128.store (local.get $at) (local.get $lanes))
      (local.set $plain (i32.ctz (i32.or (i32.const 0x10000)
        (i8x16.bitmask (v128.or (local.get $lanes) (call $escapes (local.get $lanes)))))))
      (local.set $at (i32.add (local.get $at) (local.get $plain)))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $plain) (i32.const 1))))
      (br_if $read (i32.eq (local.get $plain) (i32.const 16)))
      (br_if $done (i32.eq (local.get $from) (local.get $end)))
      (local.set $unit (i32.load16_u (local.get $from)))
      (local.set $from (i32.add (local.get $from) (i32.const 2)))
      (if (i32.eq (i32.shr_u (local.get $unit) (i32.const 7)) (i32.const 15)) (then
        (i32.store8 (local.get $at) (i32.and (local.get $unit) (i32.const 0x7f)))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br_if $done (i32.eq (local.get $from) (local.get $end)))))
      (if (i32.or (i32.ge_u (local.get $unit) (i32.const 0x600)) (i32.eqz (i32.and (local.get $unit) (i32.const 0x80))))
        (then (return (i32.const 0))))
      ;; The six escaped groups are the bytes of this constant.
      (i64.store8 (local.get $at) (i64.shr_u (i64.const 0x5c26220d0a00)
        (i64.extend_i32_u (i32.shl (i32.shr_u (local.get $unit) (i32.const 8)) (i32.const 3)))))
      (i32.store8 offset=1 (local.get $at) (i32.and (local.get $unit) (i32.const 0x7f)))
      (local.set $at (i32.add (local.get $at) (i32.const 2)))
      (br $read)))

    ;; Adjacent groups are merged three times: into 14 bits, 28 bits and 56 bits.
    (local.set $from (local.get $groups))
    (v128.store (local.get $at) (v128.const i64x2 0 0))
    (loop $join
      (local.set $lanes (v128.load (local.get $from)))
      (local.set $lanes (i32x4.dot_i16x8_s (v128.const i16x8 16384 1 16384 1 16384 1 16384 1)
        (v128.or (i16x8.shr_u (local.get $lanes) (i32.const 8))
          (i16x8.shr_u (i16x8.shl (local.get $lanes) (i32.const 8)) (i32.const 1)))))
      (local.set $lanes (v128.or (i64x2.shr_u (local.get $lanes) (i32.const 32))
        (i64x2.shl (local.get $lanes) (i32.const 28))))
      (v128.store (local.get $to)
        (i8x16.shuffle 6 5 4 3 2 1 0 14 13 12 11 10 9 8 0 0 (local.get $lanes) (local.get $lanes)))
      (local.set $to (i32.add (local.get $to) (i32.const 14)))
      (br_if $join (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $at))))
    (i32.shr_u (i32.mul (i32.sub (local.get $at) (local.get $groups)) (i32.const 7)) (i32.const 3))))
