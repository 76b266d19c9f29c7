import { crc32, deflateSync } from 'node:zlib'

/** A black picture, at one bit a pixel. */
export function blankPng(width: number, height: number): Buffer {
  const header = Buffer.from([...uint32(width), ...uint32(height), 1, 0, 0, 0, 0])
  // Each row starts with a byte that names its filter.
  const rows = Buffer.alloc((1 + Math.ceil(width / 8)) * height)
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(rows)),
    pngChunk('IEND', Buffer.alloc(0)),
  ])
}

function pngChunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data])
  return Buffer.concat([Buffer.from(uint32(data.length)), body, Buffer.from(uint32(crc32(body)))])
}

/** A grey baseline JPEG. Each 8×8 block is two zero bits: "as bright as the last" and "no detail". */
export function blankJpeg(width: number, height: number): Buffer {
  const bits = Math.ceil(width / 8) * Math.ceil(height / 8) * 2
  const scan = Buffer.alloc(Math.ceil(bits / 8))
  if (bits % 8 !== 0) scan[scan.length - 1] = 0xff >> (bits % 8)
  const oneCodeForZero = [1, ...Buffer.alloc(15), 0]
  return Buffer.concat([
    Buffer.from([0xff, 0xd8]),
    jpegSegment(0xe0, [...Buffer.from('JFIF\0'), 1, 1, 0, 0, 1, 0, 1, 0, 0]),
    jpegSegment(0xdb, [0, ...Buffer.alloc(64, 1)]), // quantisation table
    jpegSegment(0xc0, [8, ...uint16(height), ...uint16(width), 1, 1, 0x11, 0]), // frame of one component
    jpegSegment(0xc4, [0x00, ...oneCodeForZero, 0x10, ...oneCodeForZero]), // Huffman tables, DC and AC
    jpegSegment(0xda, [1, 1, 0, 0, 63, 0]), // start of scan
    scan,
    Buffer.from([0xff, 0xd9]),
  ])
}

function jpegSegment(marker: number, data: number[]): Buffer {
  return Buffer.from([0xff, marker, ...uint16(data.length + 2), ...data])
}

const uint16 = (value: number) => [(value >>> 8) & 0xff, value & 0xff]
const uint32 = (value: number) => [...uint16(value >>> 16), ...uint16(value)]
