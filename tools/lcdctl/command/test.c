// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl test: patterns that reveal mistakes in the wiring and the settings. */
#include "command.h"

#define DEFAULT_SECONDS	4
#define MAX_SECONDS	3600
#define SWEEP_STEPS	16

/* Sellers mix these two chips up. */
#define WHICH_OLED \
	"  If the left edge is missing and the right one has noise, name the panel sh1106.\n" \
	"  If it is named sh1106 and all is dark, name it ssd1306."

/* Row by row, from the top left, in either dialect */
static void print_cells(struct target *target, const char *(*cell)(int row, int column))
{
	g_autoptr(GString) text = g_string_new("\f");

	for (int row = 0; row < target->rows; row++) {
		g_string_append_printf(text, "\033[%dH", row + 1);
		for (int column = 0; column < target->columns; column++)
			g_string_append(text, cell(row, column));
	}
	target_print(target, true, text->str);
}

/* 'A' to '`' each differ from '@' in one of data bits 0 to 5; '?' differs in bits 0 to 6. */
static const char *bits_cell(int row, int column)
{
	static const char *const cells[] = { "@", "A", "B", "D", "H", "P", "`", "?" };

	return cells[column % ARRAY_SIZE(cells)];
}

static const char *rows_cell(int row, int column)
{
	static char text[2];

	text[0] = column % 8 ? '0' + (column + 1) % 10 : 'A' + row;
	return text;
}

static const char *solid_cell(int row, int column)
{
	return "█";
}

static void draw_dots(struct target *target, bool (*is_lit)(const struct lcd_glass *, u32, u32))
{
	const struct lcd_glass *glass = &target->panel.glass;
	size_t stride = lcd_raster_stride(glass->width);
	g_autofree u8 *raster = g_malloc0(stride * glass->height);

	for (u32 y = 0; y < glass->height; y++)
		for (u32 x = 0; x < glass->width; x++)
			raster[y * stride + x / 8] |= is_lit(glass, x, y) << (7 - x % 8);
	target->ops->draw(target, raster);
}

static bool on_diagonal(const struct lcd_glass *glass, u32 x, u32 y)
{
	return x % 16 == y % 16;
}

static bool on_frame(const struct lcd_glass *glass, u32 x, u32 y)
{
	return !x || !y || x == glass->width - 1 || y == glass->height - 1;
}

static void show_bits(struct target *target, int ms)
{
	if (lcd_glass_has_dots(&target->panel.glass))
		draw_dots(target, on_diagonal);
	else
		print_cells(target, bits_cell);
}

static void show_rows(struct target *target, int ms)
{
	print_cells(target, rows_cell);
}

static void show_frame(struct target *target, int ms)
{
	if (!lcd_glass_has_dots(&target->panel.glass)) {
		print_cells(target, solid_cell);
		return;
	}
	draw_dots(target, on_frame);
	target_print(target, true, "\033[2;2HF");
}

/* Codes E0, E1, E4 and B6, which together look different in every ROM */
static void show_rom(struct target *target, int ms)
{
	if (lcd_glass_has_dots(&target->panel.glass))
		die("%s has no character ROM; it draws all its text from the font", target->name);
	target_print(target, true, "\f\uf0e0\uf0e1\uf0e4\uf0b6");
}

static void sweep_contrast(struct target *target, int ms)
{
	g_autofree char *before = target->ops->get(target, "contrast");
	g_autofree char *most = target->ops->get(target, "max_contrast");

	for (int step = 0; before && step <= SWEEP_STEPS; step++) {
		g_autofree char *value = g_strdup_printf("%d", atoi(most) * step / SWEEP_STEPS);
		g_autofree char *text = g_strconcat("\fcontrast ", value, NULL);

		target_print(target, true, text);
		target->ops->set(target, "contrast", value);
		if (!target_idle(target, -1, ms / 8))
			break;
	}
	if (before)
		target->ops->set(target, "contrast", before);
	target_print(target, true, "\fcontrast");
}

/* expect[0] describes the pattern on a character panel, and expect[1] on a graphic one. */
static const struct pattern {
	const char *name;
	void (*show)(struct target *target, int ms);
	const char *expect[2];
	bool only_by_name;
} patterns[] = {
	{ "bits", show_bits, {
		"@ABDHP`? over and over. Other characters mean swapped data lines.",
		"Straight lines down to the right. Jagged ones mean swapped data lines." }, false },
	{ "rows", show_rows, {
		"A2345678A0123456 on top, then B, C, D. Anything else means a wrong size or layout.",
		"Rows A to H from the top. Another order means a wrong start line." }, false },
	{ "frame", show_frame, {
		"Every dot lit. Dark cells mean a wrong size or layout.",
		"A whole border and an upright F, top left. If not, check mirrors and offset." },
	  false },
	{ "contrast", sweep_contrast, {
		"From faint to strong. Without a contrast PWM, turn the potentiometer.",
		"From faint to strong. Note the number that looks best." }, false },
	{ "rom", show_rom, {
		"Find the four characters that the panel shows, and give that parameter.\n"
		"  α ä µ ｶ   rom=a00 (the default)\n"
		"  à á ä ¶   rom=a02\n"
		"  Д Ц ф ж   rom=cyrillic\n"
		"  β γ ζ ¼   rom=0b\n"
		"  ↓ ← Ó π   rom=ks0073 (that chip's default)\n"
		"  á í ¢ ｶ   rom=0d (an ST7032's default)\n"
		"A WS0010 OLED has several tables, and shows the one that it was given.",
		"This is for character panels." }, true },
};

void test_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = { { "seconds", required_argument, NULL, 's' }, {} };
	int ms = target->simulated ? 0 : DEFAULT_SECONDS * 1000;
	bool found = false;

	while (parse_options(argc, argv, "s:", options) != -1)
		if (!parse_seconds(optarg, MAX_SECONDS, &ms))
			die_usage("the time is '%s'; use 0 to %d seconds", optarg, MAX_SECONDS);

	for (const struct pattern *pattern = patterns; pattern < patterns + ARRAY_SIZE(patterns);
	     pattern++) {
		if (optind < argc && (optind < argc - 1 || strcmp(argv[optind], pattern->name)))
			continue;
		if (optind == argc && pattern->only_by_name)
			continue;
		if (found && !target_idle(target, -1, ms))
			return;
		found = true;
		printf("%s: %s\n", pattern->name,
		       pattern->expect[lcd_glass_has_dots(&target->panel.glass)]);
		if (target->panel.glass.glows && pattern->show == show_frame)
			puts(WHICH_OLED);
		fflush(stdout);
		pattern->show(target, ms);
		if (target->simulated)
			target_show(target);
	}
	if (!found)
		die_usage("test takes one of bits, rows, frame, contrast and rom, or nothing");
}
