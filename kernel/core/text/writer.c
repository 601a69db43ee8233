// SPDX-License-Identifier: GPL-2.0-only
/* Opening and closing a writer, and turning its bytes into characters and sequences. */
#include "marquee.h"
#include "sequences.h"

/* The slowest byte clears or scrolls the screen, which takes about ten microseconds. */
#define BYTES_BETWEEN_YIELDS	32

void lcd_writer_open(struct lcd_writer *writer, struct lcd_screen *screen,
		     enum lcd_replace_stage stage)
{
	*writer = (struct lcd_writer) {
		.screen = screen,
		.replace.stage = lcd_screen_rules(screen)->is_file ? stage : LCD_IN_PLACE,
		.last_char = LCD_NO_CHAR,
	};
}

/*
 * Called at a close or a rewind. A writer that has sent only escapes leaves another writer's
 * pending white space alone.
 */
static void end_text(struct lcd_writer *writer)
{
	if (lcd_replace_has_begun(&writer->replace) || writer->last_char != LCD_NO_CHAR)
		lcd_flow_end_text(lcd_writer_flow(writer));
	lcd_writer_pause(writer);
}

/* The writer has gone back to the start of the file, so its next text replaces the screen. */
void lcd_writer_rewind(struct lcd_writer *writer)
{
	if (!lcd_writer_rules(writer)->is_file)
		return;
	end_text(writer);
	writer->replace = (struct lcd_replace) { .stage = LCD_WILL_REPLACE };
}

/* Run a pending ESC [ L as Insert Line, not as the start of one of mainline's sequences. */
static void take_as_insert_line(struct lcd_writer *writer)
{
	if (writer->escape.state != LCD_IN_CHARLCD)
		return;
	writer->escape.state = LCD_IN_TEXT;
	lcd_run_sequence(writer, LCD_TOKEN_CSI, 'L');
}

static void feed(struct lcd_writer *writer, u32 c)
{
	const struct lcd_rules *rules = lcd_writer_rules(writer);
	enum lcd_token token;

	if (writer->escape.state == LCD_IN_CHARLCD && !lcd_escape_is_charlcd_command(c))
		take_as_insert_line(writer);
	token = lcd_escape_feed(&writer->escape, c);
	if (!rules->mainline_escapes)
		take_as_insert_line(writer);

	if (c == LCD_ESC)
		lcd_replace_note_escape(&writer->replace);
	else if (token == LCD_TOKEN_CHAR)
		rules->handle(writer, c);
	else if (token == LCD_TOKEN_CHARLCD)
		lcd_run_charlcd(writer);
	else if (token != LCD_TOKEN_NONE)
		lcd_run_sequence(writer, token, c);
}

static void feed_chars(struct lcd_writer *writer, const u32 *chars, int count)
{
	for (int i = 0; i < count; i++)
		feed(writer, chars[i]);
}

/* May sleep. */
void lcd_writer_write(struct lcd_writer *writer, const void *bytes, size_t count)
{
	u32 chars[LCD_UTF8_MAX];

	for (const u8 *byte = bytes; count--; byte++) {
		if (lcd_writer_rules(writer)->utf8)
			feed_chars(writer, chars, lcd_utf8_decode(&writer->utf8, *byte, chars));
		else
			feed(writer, *byte);
		if (!(count % BYTES_BETWEEN_YIELDS))
			lcd_yield();
	}
	lcd_marquee_notice_text(writer->screen);
}

/* Whether lcd_writer_pause() would show anything new */
bool lcd_writer_awaits_pause(const struct lcd_writer *writer)
{
	const struct lcd_flow *flow = lcd_writer_flow(writer);

	return writer->replace.stage == LCD_OLD_TEXT_SHOWS ||
	       lcd_flow_padding(flow) > flow->pending.shown;
}

/* Let the glass catch up with what has been written. A pause never changes later text's layout. */
void lcd_writer_pause(struct lcd_writer *writer)
{
	lcd_flow_show_padding(lcd_writer_flow(writer));
	lcd_replace_pause(&writer->replace, lcd_writer_flow(writer));
	lcd_marquee_notice_text(writer->screen);
}

void lcd_writer_close(struct lcd_writer *writer)
{
	u32 chars[LCD_UTF8_MAX];

	feed_chars(writer, chars, lcd_utf8_flush(&writer->utf8, chars));
	take_as_insert_line(writer);
	lcd_replace_before_close(&writer->replace, lcd_writer_flow(writer));
	end_text(writer);
}

/* As printf TEXT > /dev/lcdN */
struct lcd_requests lcd_writer_print(struct lcd_screen *screen, const char *text)
{
	struct lcd_writer writer;

	lcd_writer_open(&writer, screen, LCD_WILL_BLANK);
	lcd_writer_write(&writer, text, strlen(text));
	lcd_writer_close(&writer);
	return writer.requests;
}
