// SPDX-License-Identifier: GPL-2.0-only
/* Which font a size, a name or a file means. */
#include <glob.h>
#include <unistd.h>
#include <zlib.h>

#include "font.h"

/* For inflateInit2(): the data is in gzip's wrapper. */
#define GZIP_HEADER		16
/* A gzip file ends with the CRC and the length of its contents. */
#define GZIP_TRAILER_SIZE	8

/* Of Debian's character sets, these have the most characters, in this order. */
static const char *const widest_sets[] = { "Uni1-", "Uni2-", "Uni3-", NULL };

/* The paths of the installed console fonts, for the caller to free with globfree() */
static void list_fonts(glob_t *fonts)
{
	g_autofree char *places = g_strjoinv(",", (char **)g_get_system_data_dirs());
	g_autofree char *pattern = g_strdup_printf("{%s}/{,kbd/}consolefonts/*.psf*", places);

	glob(pattern, GLOB_BRACE, NULL, fonts);
}

/* Uni2-Terminus16, for .../Uni2-Terminus16.psf.gz */
static char *name_of(const char *path)
{
	const char *file = strrchr(path, '/') + 1;

	return g_strndup(file, g_strrstr(file, ".psf") - file);
}

/* How well a font's @name matches what was @typed: 0 is best, and -1 is no match. */
static int rank_of(const char *name, const char *typed)
{
	const char *dash = strchr(name, '-');
	int set = 0;

	if (!g_ascii_strcasecmp(name, typed))
		return 0;
	if (!dash || g_ascii_strcasecmp(dash + 1, typed))
		return -1;
	while (widest_sets[set] && !g_str_has_prefix(name, widest_sets[set]))
		set++;
	return 1 + set;
}

/* The path of the installed font that is called @typed; or NULL, and a @complaint */
static char *find_font(const char *typed, char **complaint)
{
	g_autofree char *path = NULL, *bare = g_strndup(typed, strcspn(typed, "."));
	int best = G_MAXINT;
	glob_t fonts;

	list_fonts(&fonts);
	for (size_t i = 0; i < fonts.gl_pathc; i++) {
		g_autofree char *name = name_of(fonts.gl_pathv[i]);
		int rank = rank_of(name, strstr(typed, ".psf") ? bare : typed);

		if (rank >= 0 && rank < best) {
			best = rank;
			g_free(path);
			path = g_strdup(fonts.gl_pathv[i]);
		}
	}
	if (!path && !fonts.gl_pathc)
		*complaint = g_strdup_printf("there is no font or file '%s'; for fonts, run: %s",
					     typed, "sudo apt install console-setup-linux");
	else if (!path)
		*complaint = g_strdup_printf("there is no font or file '%s'; to list them: ls %s",
					     typed, g_path_get_dirname(fonts.gl_pathv[0]));
	globfree(&fonts);
	return g_steal_pointer(&path);
}

/* Replace a gzip file by its contents. Returns NULL, or what is wrong. */
static const char *unpack(char **bytes, size_t *size)
{
	g_autofree char *packed = *bytes;
	z_stream stream = {
		.next_in = (u8 *)packed, .avail_in = *size, .avail_out = LCD_PSF_MAX_SIZE + 1,
	};
	int status;

	*bytes = g_malloc(stream.avail_out);
	stream.next_out = (u8 *)*bytes;
	status = inflateInit2(&stream, MAX_WBITS + GZIP_HEADER) ?: inflate(&stream, Z_FINISH);
	*size = stream.total_out;
	inflateEnd(&stream);
	if (status == Z_BUF_ERROR)
		return lcd_psf_faults[stream.avail_out ? LCD_PSF_CUT_SHORT : LCD_PSF_TOO_LONG];
	return status == Z_STREAM_END ? NULL : "the compressed file is damaged";
}

static char *explain_too_large(const struct lcd_font *font, const struct lcd_glass *glass)
{
	return g_strdup_printf("the font's characters have %dx%d dots, and the panel only %ux%u",
			       font->width, font->height, glass->width, glass->height);
}

static char *take_file(struct font *font, const struct lcd_glass *glass, const char *bytes,
		       size_t size)
{
	enum lcd_psf_fault fault = lcd_psf_parse(&font->core, glass, (const u8 *)bytes, size, NULL);

	if (fault == LCD_PSF_TOO_LARGE)
		return explain_too_large(&font->core, glass);
	if (fault)
		return g_strdup(lcd_psf_faults[fault]);
	font->file = g_bytes_new(bytes, size);
	lcd_psf_parse(&font->core, glass, g_bytes_get_data(font->file, NULL), size,
		      g_new(struct lcd_font_entry, font->core.chars));
	return NULL;
}

static char *open_file(struct font *font, const struct lcd_glass *glass, const char *path)
{
	g_autofree char *bytes = NULL, *why = NULL;
	size_t size;

	bytes = strcmp(path, "-") ? read_file(path, LCD_PSF_MAX_SIZE, &size) :
				    read_all(STDIN_FILENO, LCD_PSF_MAX_SIZE, &size);
	if (!bytes)
		why = g_strdup(errno == EFBIG ? lcd_psf_faults[LCD_PSF_TOO_LONG] : strerror(errno));
	else if (lcd_psf_parse(&font->core, glass, (u8 *)bytes, size, NULL) == LCD_PSF_COMPRESSED)
		why = g_strdup(unpack(&bytes, &size));
	if (!why)
		why = take_file(font, glass, bytes, size);
	return why ? g_strdup_printf("%s: %s", path, why) : NULL;
}

static char *take_size(struct font *font, const struct lcd_glass *glass, const char *name)
{
	for (unsigned int size = 0; lcd_font_sizes[size]; size++) {
		if (g_ascii_strcasecmp(name, lcd_font_sizes[size]))
			continue;
		*font = (struct font) { .core = lcd_builtin_font(size) };
		return lcd_font_fits(&font->core, glass) ? NULL :
		       explain_too_large(&font->core, glass);
	}
	return g_strdup_printf("the built-in font has no size %s; %s", name,
			       "it is 6, 12, 18 or 24 dots wide, and 8, 16, 24 or 32 high");
}

/* Whether @name is meant as a size, though perhaps not one that exists */
bool font_is_size(const char *name)
{
	return g_regex_match_simple("^[0-9]+x[0-9]+$", name, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* @name is a size, a file, "-" for standard input, or the name of an installed font. */
char *font_open(struct font *font, const struct lcd_glass *glass, const char *name)
{
	g_autofree char *path = NULL;
	char *complaint = NULL;

	if (font_is_size(name))
		return take_size(font, glass, name);
	if (strchr(name, '/') || !strcmp(name, "-") || g_file_test(name, G_FILE_TEST_IS_REGULAR))
		return open_file(font, glass, name);
	path = find_font(name, &complaint);
	return complaint ?: open_file(font, glass, path);
}

/* Remake a font from its font_size() and its PSF @file. @length is 0 for the built-in font. */
char *font_restore(struct font *font, const struct lcd_glass *glass, const char *size,
		   const char *file, size_t length)
{
	return length ? take_file(font, glass, file, length) : take_size(font, glass, size);
}

char *font_size(const struct font *font)
{
	return g_strdup_printf("%dx%d", font->core.width, font->core.height);
}

static bool ends_with(const char *path, const void *trailer)
{
	FILE *file = fopen(path, "re");
	u8 end[GZIP_TRAILER_SIZE];
	bool same;

	if (!file)
		return false;
	same = !fseek(file, -GZIP_TRAILER_SIZE, SEEK_END) && fread(end, sizeof(end), 1, file) &&
	       !memcmp(end, trailer, sizeof(end));
	fclose(file);
	return same;
}

/* A PSF file holds no name, so look for the installed font that has the same contents. */
char *font_describe(const struct font *font)
{
	g_autofree char *size = font_size(font), *name = NULL;
	const u8 *bytes;
	u32 trailer[2];
	glob_t fonts;
	size_t length;

	if (!font->file)
		return g_steal_pointer(&size);
	bytes = g_bytes_get_data(font->file, &length);
	trailer[0] = GUINT32_TO_LE(crc32(0, bytes, length));
	trailer[1] = GUINT32_TO_LE(length);
	list_fonts(&fonts);
	for (size_t i = 0; i < fonts.gl_pathc && !name; i++)
		if (ends_with(fonts.gl_pathv[i], trailer))
			name = name_of(fonts.gl_pathv[i]);
	globfree(&fonts);
	return g_strdup_printf("%s (%s)", size, name ?: "from a file");
}
