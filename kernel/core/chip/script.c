// SPDX-License-Identifier: GPL-2.0-only
/* A family says what to send, in order. The script sends it at the pace that the chip needs. */
#include "script.h"

#define HEAD_SIZE	2

enum kind { COMMANDS, DATA, STROBE, PAUSE };

void lcd_script_clear(struct lcd_script *script)
{
	script->length = 0;
	script->playing = 0;
	script->sent = 0;
}

/* Returns room for @count bytes. Commands that follow each other make one record. */
static u8 *add(struct lcd_script *script, enum kind kind, size_t count)
{
	if (!script->length || kind != COMMANDS || script->bytes[script->last] != COMMANDS) {
		script->last = script->length;
		script->bytes[script->length++] = kind;
		script->bytes[script->length++] = 0;
	}
	script->bytes[script->last + 1] += count;
	script->length += count;
	return &script->bytes[script->length] - count;
}

void lcd_script_commands(struct lcd_script *script, struct lcd_commands commands)
{
	if (commands.count)
		memcpy(add(script, COMMANDS, commands.count), commands.bytes, commands.count);
}

/* See lcd_bus_write_once(). */
void lcd_script_strobe(struct lcd_script *script, u8 instruction)
{
	*add(script, STROBE, 1) = instruction;
}

void lcd_script_pause(struct lcd_script *script, u32 ns)
{
	if (ns)
		memcpy(add(script, PAUSE, sizeof(ns)), &ns, sizeof(ns));
}

/* Returns where the caller is to put the @count bytes. */
u8 *lcd_script_data(struct lcd_script *script, size_t count)
{
	return add(script, DATA, count);
}

/**
 * lcd_script_play() - send as much as the chip takes without a wait
 * @script: what to send
 * @bus: the bus to send it on
 * @byte_ns: how long the chip needs for each byte; 0 if it keeps up with its bus
 *
 * Return: the nanoseconds to wait before calling again, or 0 if the script is over and empty.
 */
long lcd_script_play(struct lcd_script *script, struct lcd_bus *bus, long byte_ns)
{
	u32 wait = 0;

	while (!wait && script->playing < script->length) {
		const u8 *record = &script->bytes[script->playing];
		const u8 *bytes = record + HEAD_SIZE + script->sent;
		size_t count = byte_ns && record[0] != PAUSE ? 1 : record[1];

		wait = byte_ns;
		if (record[0] == PAUSE) {
			memcpy(&wait, bytes, sizeof(wait));
			lcd_bus_rest(bus);
		} else if (record[0] == STROBE) {
			lcd_bus_write_once(bus, *bytes);
		} else {
			lcd_bus_write_run(bus, record[0] == DATA, bytes, count);
		}
		script->sent += count;
		if (script->sent == record[1]) {
			script->playing += HEAD_SIZE + script->sent;
			script->sent = 0;
		}
	}
	if (!wait)
		lcd_script_clear(script);
	return wait;
}
