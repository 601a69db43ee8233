/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes and pauses that are on their way to a graphic chip. */
#ifndef LCD_SCRIPT_H
#define LCD_SCRIPT_H

#include "../bus/bus.h"

/* Enough for a chip's whole set-up, or for an address and a row of its RAM */
#define LCD_SCRIPT_SIZE	160

/**
 * struct lcd_script - a list of records, each a kind, a length and that many bytes
 * @bytes: the records
 * @length: the offset at which the next record is added
 * @last: the offset of the last record
 * @playing: the offset of the record that is being sent
 * @sent: how many bytes of that record have been sent
 */
struct lcd_script {
	u8 bytes[LCD_SCRIPT_SIZE];
	u8 length, last, playing, sent;
};

/* A fixed list of instructions, such as a chip's set-up */
struct lcd_commands {
	const u8 *bytes;
	size_t count;
};

#define LCD_COMMANDS(...)	{ (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }) }

void lcd_script_clear(struct lcd_script *script);
void lcd_script_commands(struct lcd_script *script, struct lcd_commands commands);
void lcd_script_strobe(struct lcd_script *script, u8 instruction);
void lcd_script_pause(struct lcd_script *script, u32 ns);
u8 *lcd_script_data(struct lcd_script *script, size_t count);
long lcd_script_play(struct lcd_script *script, struct lcd_bus *bus, long byte_ns);

#endif
