;; The zalgo codec, at 16 characters per iteration. layout.ts documents the functions.
;;
;; A mark's "value" is its distance from U+0300: 0 to 94 for 0x20 to 0x7E, and 111 for LF. The last
;; iteration can run past `count`, so a result of `count` or more means that the input was valid.
(module
  (import "kernel" "memory" (memory 1))

  (func (export "encodeUtf16") (param $count i32) (param $to i32) (result i32)
    (local $at i32) (local $bad i32) (local $values v128) (local $lf v128)
    (loop $step
      (local.set $values (v128.load (local.get $at)))
      (local.set $lf (i8x16.eq (local.get $values) (i8x16.splat (i32.const 10))))
      (local.set $values (i8x16.sub (local.get $values) (i8x16.splat (i32.const 32))))
      (local.set $bad (i8x16.bitmask
        (v128.andnot (i8x16.gt_u (local.get $values) (i8x16.splat (i32.const 94))) (local.get $lf))))
      (local.set $values (i8x16.min_u (local.get $values) (i8x16.splat (i32.const 111))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23
          (local.get $values) (i8x16.splat (i32.const 3))))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31
          (local.get $values) (i8x16.splat (i32.const 3))))
      (if (local.get $bad) (then (return (i32.add (local.get $at) (i32.ctz (local.get $bad))))))
      (local.set $to (i32.add (local.get $to) (i32.const 32)))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $count))

  ;; In UTF-8 a mark is 0xCC, or 0xCD from value 64 up, and then 0x80 + the low six bits.
  (func (export "encodeUtf8") (param $count i32) (param $to i32) (result i32)
    (local $at i32) (local $bad i32)
    (local $values v128) (local $lf v128) (local $leads v128) (local $trails v128)
    (loop $step
      (local.set $values (v128.load (local.get $at)))
      (local.set $lf (i8x16.eq (local.get $values) (i8x16.splat (i32.const 10))))
      (local.set $values (i8x16.sub (local.get $values) (i8x16.splat (i32.const 32))))
      (local.set $bad (i8x16.bitmask
        (v128.andnot (i8x16.gt_u (local.get $values) (i8x16.splat (i32.const 94))) (local.get $lf))))
      (local.set $values (i8x16.min_u (local.get $values) (i8x16.splat (i32.const 111))))
      (local.set $leads (i8x16.sub (i8x16.splat (i32.const 0xcc))
        (i8x16.gt_s (local.get $values) (i8x16.splat (i32.const 63)))))
      (local.set $trails (v128.or (i8x16.splat (i32.const 0x80))
        (v128.and (local.get $values) (i8x16.splat (i32.const 63)))))
      (v128.store (local.get $to)
        (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23
          (local.get $leads) (local.get $trails)))
      (v128.store offset=16 (local.get $to)
        (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31
          (local.get $leads) (local.get $trails)))
      (if (local.get $bad) (then (return (i32.add (local.get $at) (i32.ctz (local.get $bad))))))
      (local.set $to (i32.add (local.get $to) (i32.const 32)))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $count))

  (func (export "decodeUtf16") (param $count i32) (param $to i32) (param $from i32) (result i32)
    (local $at i32) (local $bad i32) (local $values v128) (local $lf v128)
    (loop $step
      ;; A unit below U+0300 wraps to a large value, so one saturation catches all invalid units.
      (local.set $values (i8x16.narrow_i16x8_u
        (i16x8.min_u (i16x8.splat (i32.const 255))
          (i16x8.sub (v128.load (local.get $from)) (i16x8.splat (i32.const 0x300))))
        (i16x8.min_u (i16x8.splat (i32.const 255))
          (i16x8.sub (v128.load offset=16 (local.get $from)) (i16x8.splat (i32.const 0x300))))))
      (local.set $lf (i8x16.eq (local.get $values) (i8x16.splat (i32.const 111))))
      (local.set $bad (i8x16.bitmask
        (v128.andnot (i8x16.gt_u (local.get $values) (i8x16.splat (i32.const 94))) (local.get $lf))))
      (v128.store (i32.add (local.get $to) (local.get $at))
        (v128.bitselect (i8x16.splat (i32.const 10))
          (i8x16.add (local.get $values) (i8x16.splat (i32.const 32))) (local.get $lf)))
      (if (local.get $bad) (then (return (i32.add (local.get $at) (i32.ctz (local.get $bad))))))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $count))

  (func (export "decodeUtf8") (param $count i32) (param $to i32) (param $from i32) (result i32)
    (local $at i32) (local $bad i32) (local $values v128) (local $lf v128)
    (local $first v128) (local $second v128) (local $leads v128) (local $trails v128)
    (loop $step
      (local.set $first (v128.load (local.get $from)))
      (local.set $second (v128.load offset=16 (local.get $from)))
      ;; For a valid UTF-8 pair, the XOR leaves 0 or 1 in the lead byte and 0 to 63 in the trail
      ;; byte.
      (local.set $leads (v128.xor (i8x16.splat (i32.const 0xcc))
        (i8x16.shuffle 0 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30
          (local.get $first) (local.get $second))))
      (local.set $trails (v128.xor (i8x16.splat (i32.const 0x80))
        (i8x16.shuffle 1 3 5 7 9 11 13 15 17 19 21 23 25 27 29 31
          (local.get $first) (local.get $second))))
      ;; The swizzle maps those leads to 0 and 64. An invalid lead or trail makes the value 255.
      (local.set $values (v128.or
        (v128.or (local.get $trails)
          (i8x16.swizzle (v128.const i8x16 0 64 0 0 0 0 0 0 0 0 0 0 0 0 0 0) (local.get $leads)))
        (v128.or (i8x16.gt_u (local.get $leads) (i8x16.splat (i32.const 1)))
          (i8x16.gt_u (local.get $trails) (i8x16.splat (i32.const 63))))))
      (local.set $lf (i8x16.eq (local.get $values) (i8x16.splat (i32.const 111))))
      (local.set $bad (i8x16.bitmask
        (v128.andnot (i8x16.gt_u (local.get $values) (i8x16.splat (i32.const 94))) (local.get $lf))))
      (v128.store (i32.add (local.get $to) (local.get $at))
        (v128.bitselect (i8x16.splat (i32.const 10))
          (i8x16.add (local.get $values) (i8x16.splat (i32.const 32))) (local.get $lf)))
      (if (local.get $bad) (then (return (i32.add (local.get $at) (i32.ctz (local.get $bad))))))
      (local.set $from (i32.add (local.get $from) (i32.const 32)))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $count))

  (func (export "isAscii") (param $from i32) (param $count i32) (result i32)
    (local $end i32) (local $all v128)
    (v128.store (local.tee $end (i32.add (local.get $from) (local.get $count))) (local.get $all))
    (loop $step
      (local.set $all (v128.or (local.get $all) (v128.load (local.get $from))))
      (br_if $step
        (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $end))))
    (i32.eqz (i8x16.bitmask (local.get $all))))

  (func (export "countLines") (param $count i32) (result i32)
    (local $at i32) (local $lines i32)
    ;; Zero the bytes past the end, which the last iteration also reads.
    (v128.store (local.get $count) (v128.const i64x2 0 0))
    (loop $step
      (local.set $lines (i32.add (local.get $lines) (i32.popcnt (i8x16.bitmask
        (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))))))
      (br_if $step
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $count))))
    (local.get $lines)))
