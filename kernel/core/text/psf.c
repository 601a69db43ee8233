// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Linux console's font files, PSF1 and PSF2: a header, the bitmaps, and perhaps a table. For
 * each bitmap, the table lists the characters that it shows, and then sequences, which we skip.
 */
#include "psf.h"
#include "utf8.h"

#define GZIP_MAGIC		"\x1f\x8b"

#define PSF1_MAGIC		"\x36\x04"
#define PSF1_HEADER_SIZE	4
#define PSF1_WIDTH		8
#define PSF1_512_BITMAPS	BIT(0)
#define PSF1_HAS_TABLE		BIT(1)
#define PSF1_HAS_SEQUENCES	BIT(2)
#define PSF1_MODES		(PSF1_512_BITMAPS | PSF1_HAS_TABLE | PSF1_HAS_SEQUENCES)
#define PSF1_SEQUENCE		0xfffe

#define PSF2_MAGIC		"\x72\xb5\x4a\x86"
#define PSF2_HAS_TABLE		BIT(0)
#define PSF2_SEQUENCE		0xfe

/*
 * A table holds these two markers as well as characters. In both formats, the markers' codes are
 * consecutive.
 */
#define SEQUENCE		0x110000
#define END_OF_BITMAP		(SEQUENCE + 1)

/* PSF2's header is these numbers, of four bytes each. */
enum psf2_field {
	MAGIC, FORMAT_VERSION, HEADER_SIZE, FLAGS, BITMAPS, BITMAP_SIZE, HEIGHT, WIDTH, FIELDS
};

/* The bytes that are still to be read */
struct reader {
	const u8 *at, *end;
};

struct header {
	u32 size, bitmaps, width, height;
	bool has_table;
	enum lcd_psf_fault (*read_code)(struct reader *reader, u32 *code);
};

const char *const lcd_psf_faults[] = {
	[LCD_PSF_CUT_SHORT] = "the file is cut short",
	[LCD_PSF_COMPRESSED] = "the file is compressed; unpack it with zcat",
	[LCD_PSF_OTHER_FORMAT] = "the file is not a console font (PSF1 or PSF2)",
	[LCD_PSF_BAD_HEADER] = "the font's header is damaged",
	[LCD_PSF_BAD_TABLE] = "the font's table of characters is damaged",
	[LCD_PSF_EXTRA_BYTES] = "the file is damaged: it goes on after the end of the font",
	[LCD_PSF_TOO_LONG] = "the font has more than 1 MiB, or more than 65536 characters",
	[LCD_PSF_TOO_LARGE] = "the font's characters are larger than the panel",
};

static bool may_begin_with(const u8 *bytes, size_t size, const char *magic)
{
	return !memcmp(bytes, magic, size < strlen(magic) ? size : strlen(magic));
}

static u32 little_endian(const u8 *bytes, int count)
{
	u32 value = 0;

	while (count--)
		value = value << 8 | bytes[count];
	return value;
}

static enum lcd_psf_fault read_psf1_code(struct reader *reader, u32 *code)
{
	if (reader->end - reader->at < 2)
		return LCD_PSF_CUT_SHORT;
	*code = little_endian(reader->at, 2);
	reader->at += 2;
	if (*code >= PSF1_SEQUENCE)
		*code += SEQUENCE - PSF1_SEQUENCE;
	return LCD_PSF_SOUND;
}

static enum lcd_psf_fault read_psf2_code(struct reader *reader, u32 *code)
{
	struct lcd_utf8 utf8 = {};
	u32 chars[LCD_UTF8_MAX];

	if (reader->at < reader->end && *reader->at >= PSF2_SEQUENCE) {
		*code = *reader->at++ + SEQUENCE - PSF2_SEQUENCE;
		return LCD_PSF_SOUND;
	}
	for (const u8 *first = reader->at; reader->at < reader->end;) {
		char again[LCD_UTF8_MAX];
		int length;

		if (!lcd_utf8_decode(&utf8, *reader->at++, chars))
			continue;
		/* The decoder forgives any byte, but only valid UTF-8 encodes back to itself. */
		*code = chars[0];
		length = lcd_utf8_encode(*code, again);
		if (length != reader->at - first || memcmp(first, again, length))
			return LCD_PSF_BAD_TABLE;
		return LCD_PSF_SOUND;
	}
	return LCD_PSF_CUT_SHORT;
}

static enum lcd_psf_fault read_psf1_header(struct header *header, const u8 *bytes, size_t size)
{
	if (size < PSF1_HEADER_SIZE)
		return LCD_PSF_CUT_SHORT;
	*header = (struct header) {
		.size = PSF1_HEADER_SIZE,
		.bitmaps = bytes[2] & PSF1_512_BITMAPS ? 512 : 256,
		.width = PSF1_WIDTH,
		.height = bytes[3],
		.has_table = bytes[2] & (PSF1_HAS_TABLE | PSF1_HAS_SEQUENCES),
		.read_code = read_psf1_code,
	};
	return bytes[2] & ~PSF1_MODES ? LCD_PSF_BAD_HEADER : LCD_PSF_SOUND;
}

static enum lcd_psf_fault read_psf2_header(struct header *header, const u8 *bytes, size_t size)
{
	u32 fields[FIELDS];

	if (size < sizeof(fields))
		return LCD_PSF_CUT_SHORT;
	for (int i = 0; i < FIELDS; i++)
		fields[i] = little_endian(bytes + i * sizeof(u32), sizeof(u32));
	*header = (struct header) {
		.size = fields[HEADER_SIZE],
		.bitmaps = fields[BITMAPS],
		.width = fields[WIDTH],
		.height = fields[HEIGHT],
		.has_table = fields[FLAGS] & PSF2_HAS_TABLE,
		.read_code = read_psf2_code,
	};
	if (fields[FORMAT_VERSION] || header->size < sizeof(fields) ||
	    (header->width | header->height) >> 16 ||
	    fields[BITMAP_SIZE] != lcd_raster_stride(header->width) * header->height)
		return LCD_PSF_BAD_HEADER;
	return LCD_PSF_SOUND;
}

static enum lcd_psf_fault read_header(struct header *header, const u8 *bytes, size_t size)
{
	if (may_begin_with(bytes, size, PSF1_MAGIC))
		return read_psf1_header(header, bytes, size);
	if (may_begin_with(bytes, size, PSF2_MAGIC))
		return read_psf2_header(header, bytes, size);
	return may_begin_with(bytes, size, GZIP_MAGIC) ? LCD_PSF_COMPRESSED : LCD_PSF_OTHER_FORMAT;
}

static void add_entry(struct lcd_font *font, struct lcd_font_entry *index, u32 c, u32 bitmap)
{
	if (index)
		index[font->chars] = (struct lcd_font_entry) { c, bitmap };
	font->chars++;
}

static enum lcd_psf_fault read_table(struct lcd_font *font, const struct header *header,
				     struct reader *reader, struct lcd_font_entry *index)
{
	bool in_sequences = false;

	for (u32 bitmap = 0, code; bitmap < header->bitmaps;) {
		enum lcd_psf_fault fault = header->read_code(reader, &code);

		if (fault)
			return fault;
		if (code >= SEQUENCE)
			in_sequences = code == SEQUENCE;
		else if (!in_sequences)
			add_entry(font, index, code, bitmap);
		bitmap += code == END_OF_BITMAP;
		lcd_yield();
	}
	return font->chars > LCD_PSF_MAX_CHARS ? LCD_PSF_TOO_LONG : LCD_PSF_SOUND;
}

static int compare_entries(const void *one, const void *other)
{
	const struct lcd_font_entry *a = one, *b = other;

	lcd_yield();
	return a->c != b->c ? a->c - b->c : a->bitmap - b->bitmap;
}

/**
 * lcd_psf_parse() - check a font file, and make a font of it; may sleep
 * @font: the result, which points into @bytes and @index
 * @glass: the panel that it must fit
 * @bytes: the file, or as much of it as has arrived
 * @size: of @bytes
 * @index: NULL, to check the file and learn @font's chars; or room for that many entries
 *
 * Return: LCD_PSF_SOUND, which is 0, or what is wrong.
 */
enum lcd_psf_fault lcd_psf_parse(struct lcd_font *font, const struct lcd_glass *glass,
				 const u8 *bytes, size_t size, struct lcd_font_entry *index)
{
	struct header header;
	enum lcd_psf_fault fault = read_header(&header, bytes, size);
	struct reader reader;
	u64 table_start;

	if (fault)
		return fault;
	if (!header.bitmaps || !header.width || !header.height)
		return LCD_PSF_BAD_HEADER;
	*font = (struct lcd_font) { .width = header.width, .height = header.height };
	if (!lcd_font_fits(font, glass))
		return LCD_PSF_TOO_LARGE;
	table_start = header.size +
		      (u64)header.bitmaps * lcd_raster_stride(header.width) * header.height;
	if (table_start > LCD_PSF_MAX_SIZE || size > LCD_PSF_MAX_SIZE)
		return LCD_PSF_TOO_LONG;
	if (table_start > size)
		return LCD_PSF_CUT_SHORT;

	reader = (struct reader) { bytes + table_start, bytes + size };
	if (header.has_table)
		fault = read_table(font, &header, &reader, index);
	/* Without a table the code page is unknown, but every code page begins with ASCII. */
	for (u32 c = ' '; !header.has_table && c <= '~' && c < header.bitmaps; c++)
		add_entry(font, index, c, c);
	if (fault || reader.at != reader.end)
		return fault ?: LCD_PSF_EXTRA_BYTES;

	font->bitmaps = bytes + header.size;
	font->index = index;
	if (index)
		lcd_sort(index, font->chars, sizeof(*index), compare_entries);
	return LCD_PSF_SOUND;
}
