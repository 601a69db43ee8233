// SPDX-License-Identifier: GPL-2.0-only
/* How bytes arrive, and escapes that draw and move nothing, never change the final screen. */
#include <kselftest_harness.h>

#include "host.h"

#define SEEDS	2000
#define PIECES	24

static const char *const panels[] = { "16x2-8", "16x2-8", "20x4-8", "8x1-4", "16x4-4" };

/* Each of these decides whether the screen is replaced, which a line of escapes would put off. */
static const char *const openings[] = { "word", "\t", " ", "\e[H", "\e[2;3H", "\rx" };

/* White space and text come first, and are picked most. */
#define COMMON_PIECES	12
static const char *const pieces[] = {
	"\n", "\n", "\r\n", " ", "      ", "                ", "                    ", "\t",
	"word", "0123456789abcdef", "\r", "e",
	"\b", "\f", "\u0301", "℃", "ガ", "カ", "\u3099", "😀", "\u200d", "\xe9",
	"\e[H", "\e[2;5H", "\e[4H",
	"\e[A", "\e[B", "\e[3C", "\e[D", "\e[E", "\e[K", "\e[1K", "\e[2K", "\e[J", "\e[2X", "\e7",
	"\e8", "\e[5b", "\e[2@", "\e[3P", "\e[4h", "\e[4l", "\e[1L", "\e[M", "\e[S", "\eD", "\eM",
	"\e[1;3r", "\e[2;3r", "\e[r", "\e[?7l", "\e[?7h", "\e[?4478h", "\e[?1049h",
	"\e[?1049l",
};

struct stream {
	const char *overflow, *dialect;
	int flags;
	const char *pieces[PIECES];
	int count;
};

enum manner { WHOLE, IN_BYTES, WITH_ESCAPES };

static int pick(int choices)
{
	return rand() % choices;
}

static struct stream random_stream(unsigned int seed)
{
	static const char *const overflows[] = { "wrap", "wrap", "wrap", "clip", "marquee" };
	struct stream stream;

	srand(seed);
	stream.overflow = overflows[pick(ARRAY_SIZE(overflows))];
	stream.dialect = pick(10) ? "terminal" : "charlcd";
	stream.flags = pick(3) ? O_TRUNC : O_APPEND;
	stream.count = 1 + pick(PIECES);
	stream.pieces[0] = openings[pick(ARRAY_SIZE(openings))];
	for (int i = 1; i < stream.count; i++)
		stream.pieces[i] = pieces[pick(pick(3) ? COMMON_PIECES : ARRAY_SIZE(pieces))];
	return stream;
}

static bool has(const struct stream *stream, const char *piece)
{
	for (int i = 0; i < stream->count; i++)
		if (!strcmp(stream->pieces[i], piece))
			return true;
	return false;
}

static const char *idle_escape(const struct stream *stream)
{
	static const char *const escapes[] = {
		"\e[?25l", "\e[m", "\e[31m", "\e]0;title\a", "\e[?2004h", "\e=", "\e(B", "\e[3J",
		"\e[9;1r",
	};
	static const char *const of_mainline[] = { "\e[L+", "\e[Lc", "\e[LD", "\e[Ls", "\e[L>" };
	bool full_screen = has(stream, "\e[?1049h") || has(stream, "\e[1;3r");

	if (!pick(4) && !has(stream, "\e8"))
		return "\e7";
	if (!pick(3) && !full_screen)
		return of_mainline[pick(ARRAY_SIZE(of_mainline))];
	return escapes[pick(ARRAY_SIZE(escapes))];
}

static int begin(struct rig *rig, const struct stream *stream)
{
	rig_set(rig, "dialect", "terminal");
	rig_set(rig, "overflow", stream->overflow);
	rig_replace(rig, "\ecOld ℃ text, and more of it\nthan\nfits\nhere");
	rig_set(rig, "dialect", stream->dialect);
	return rig_open(rig, stream->flags);
}

static void write_stream(struct rig *rig, int writer, const struct stream *stream,
			 enum manner manner)
{
	char bytes[PIECES * 64], *end = bytes;

	for (int i = 0; i <= stream->count; i++) {
		if (manner == WITH_ESCAPES && pick(2))
			end = stpcpy(end, idle_escape(stream));
		end = stpcpy(end, i < stream->count ? stream->pieces[i] : "");
	}
	if (manner != IN_BYTES)
		rig_write(rig, writer, bytes);
	for (char *byte = bytes; manner == IN_BYTES && byte < end; byte++) {
		rig_write_bytes(rig, writer, byte, 1);
		if (pick(2))
			rig_sleep(rig, LCD_PAUSE_MS);
	}
}

static char *describe(struct rig *rig, char *end)
{
	return end + sprintf(end, "%s\n---\n%s---\n", rig_glass(rig), rig_cat(rig));
}

/* The screen, and the screen after a further word, which tells where the text had got to */
static void outcome(struct rig *rig, const struct stream *stream, enum manner manner, char *text)
{
	int writer = begin(rig, stream);

	write_stream(rig, writer, stream, manner);
	rig_close(rig, writer);
	text = describe(rig, text);
	rig_append(rig, "next");
	describe(rig, text);
}

static struct rig rigs[ARRAY_SIZE(panels)];
static char expected[16384], seen[16384];

FIXTURE(stream) {};

FIXTURE_SETUP(stream)
{
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		rig_start(&rigs[i], panels[i]);
}

FIXTURE_TEARDOWN(stream)
{
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		EXPECT_TRUE(rig_finish(&rigs[i]));
}

/* The first seed for which @manner makes a difference, or 0 */
static unsigned int first_difference(enum manner manner)
{
	for (unsigned int seed = 1; seed <= SEEDS; seed++) {
		struct rig *rig = &rigs[seed % ARRAY_SIZE(panels)];
		struct stream stream = random_stream(seed);

		outcome(rig, &stream, WHOLE, expected);
		outcome(rig, &stream, manner, seen);
		if (strcmp(expected, seen))
			return seed;
	}
	return 0;
}

TEST_F(stream, may_be_split_and_may_pause_anywhere)
{
	EXPECT_EQ(0, first_difference(IN_BYTES))
		TH_LOG("expected:\n%s\nseen:\n%s", expected, seen);
}

TEST_F(stream, may_have_idle_escapes_anywhere)
{
	EXPECT_EQ(0, first_difference(WITH_ESCAPES))
		TH_LOG("expected:\n%s\nseen:\n%s", expected, seen);
}

/* The view only reckons where padding will go; closing the file puts it there. */
TEST_F(stream, shows_in_a_pause_what_closing_makes_final)
{
	for (unsigned int seed = 1; seed <= 2 * SEEDS; seed++) {
		struct rig *rig = &rigs[seed % ARRAY_SIZE(panels)];
		struct stream stream = random_stream(seed);
		int writer = begin(rig, &stream);
		struct lcd_position paused, closed;

		write_stream(rig, writer, &stream, WHOLE);
		rig_write(rig, writer, &"                                             "[pick(45)]);
		rig_set(rig, "cursor", "underline");
		rig_sleep(rig, LCD_PAUSE_MS);
		describe(rig, seen);
		lcd_view_cursor(&rig->backend->screen, &paused);

		rig_close(rig, writer);
		describe(rig, expected);
		lcd_view_cursor(&rig->backend->screen, &closed);
		ASSERT_STREQ(expected, seen)
			TH_LOG("seed %u", seed);
		ASSERT_EQ(0, memcmp(&closed, &paused, sizeof(closed)))
			TH_LOG("seed %u", seed);
	}
}

TEST_HARNESS_MAIN
