// SPDX-License-Identifier: GPL-2.0-only
/* From characters to an HD44780's codes: the ROM, else a glyph slot, else a simpler form. */
#include "cgram.h"

/* BIT(slot) for the slots that a code shows; none if it is the ROM's, or negative */
unsigned int lcd_cgram_slots_of(const struct cgram *cgram, int code)
{
	if (code < 0 || code >= CGRAM_SLOTS)
		return 0;
	return (BIT(cgram->span) - 1) << (code & -cgram->span);
}

static int find_slot(const struct cgram *cgram, u32 shape)
{
	for (int slot = 0; slot < CGRAM_SLOTS; slot++)
		if (cgram->shapes[slot] == shape)
			return slot;
	return -1;
}

/* The shape that @c would like a slot for; 0 if the ROM does as well as the font could. */
static u32 wanted_shape(const struct cgram *cgram, u32 c)
{
	u32 shape = lcd_char_shape(c);
	struct lcd_glyph glyph;

	if (lcd_char_user_glyph(c) >= 0)
		return 0;
	for (; lcd_char_to_rom(cgram->rom, shape) < 0; shape = lcd_char_simpler(shape))
		if (lcd_builtin_glyph(shape, &glyph))
			return shape;
	return 0;
}

/* An empty slot if there is one: a shape that has left the screen may well return. */
static int free_slot(const struct cgram *cgram)
{
	int found = -1;

	for (int slot = 0; slot < CGRAM_SLOTS; slot += cgram->span)
		if (!(cgram->needed & BIT(slot)) && (found < 0 || !cgram->shapes[slot]))
			found = slot;
	return found;
}

/* What the reader loses if @shape gets no slot */
static enum lcd_loss loss_without_slot(const struct cgram *cgram, u32 shape)
{
	enum lcd_loss worst = LCD_LOSS_SLIGHT;

	for (; lcd_char_to_rom(cgram->rom, shape) < 0; shape = lcd_char_simpler(shape)) {
		enum lcd_loss loss = lcd_char_loss(shape);

		if (loss > worst)
			worst = loss;
	}
	return worst;
}

/* The slot whose shape can best do without it, if that loses less than @limit; or -1 */
static int spare_slot(const struct cgram *cgram, enum lcd_loss limit)
{
	int found = -1;

	for (int slot = 0; slot < CGRAM_SLOTS; slot += cgram->span) {
		enum lcd_loss loss;

		if (cgram->users & BIT(slot))
			continue;
		loss = loss_without_slot(cgram, cgram->shapes[slot]);
		if (loss < limit) {
			limit = loss;
			found = slot;
		}
	}
	return found;
}

/* Give slots to the shapes that would suffer @loss, for as long as there are any. */
static void give_slots(struct cgram *cgram, const u32 *chars, int count, enum lcd_loss loss)
{
	for (int i = 0; i < count; i++) {
		u32 shape = wanted_shape(cgram, chars[i]);
		int slot;

		if (!shape || find_slot(cgram, shape) >= 0 ||
		    loss_without_slot(cgram, shape) != loss)
			continue;
		slot = free_slot(cgram);
		if (slot < 0)
			slot = spare_slot(cgram, loss);
		if (slot < 0)
			return;
		cgram->shapes[slot] = shape;
		cgram->needed |= lcd_cgram_slots_of(cgram, slot);
		cgram->reassigned |= lcd_cgram_slots_of(cgram, slot);
	}
}

static void reserve_for_user(struct cgram *cgram, const u32 *chars, int count, unsigned int defined)
{
	cgram->users = 0;
	for (int i = 0; i < count; i++)
		cgram->users |= lcd_cgram_slots_of(cgram, lcd_char_user_glyph(chars[i]));
	for (int slot = 0; slot < CGRAM_SLOTS; slot++)
		if (defined & BIT(slot))
			cgram->users |= lcd_cgram_slots_of(cgram, slot);

	for (int slot = 0; slot < CGRAM_SLOTS; slot++) {
		if (cgram->shapes[slot] && (cgram->users & BIT(slot) || slot % cgram->span)) {
			cgram->shapes[slot] = 0;
			cgram->reassigned |= BIT(slot);
		}
	}
}

/**
 * lcd_cgram_assign() - hand out the slots for one screen
 * @cgram: with its @rom and @span set
 * @chars: the characters to show
 * @count: how many
 * @user_glyphs: BIT(n) for each glyph that the user has defined
 *
 * Slots go to the shapes whose stand-ins are hardest to read, and among equals in
 * the order of @chars. A shape that shows yields its slot only to one that needs
 * it more, so the same screen never moves a slot twice.
 */
void lcd_cgram_assign(struct cgram *cgram, const u32 *chars, int count,
		      unsigned int user_glyphs)
{
	bool any_homeless = false;

	cgram->reassigned = 0;
	reserve_for_user(cgram, chars, count, user_glyphs);
	cgram->needed = cgram->users;

	for (int i = 0; i < count; i++) {
		u32 shape = wanted_shape(cgram, chars[i]);
		int slot = shape ? find_slot(cgram, shape) : -1;

		cgram->needed |= lcd_cgram_slots_of(cgram, slot);
		any_homeless |= shape && slot < 0;
	}

	for (int loss = LCD_LOSS_SEVERE; any_homeless && loss >= LCD_LOSS_SLIGHT; loss--)
		give_slots(cgram, chars, count, loss);
}

/* The best code for a character, leaving out the slots in @unusable */
u8 lcd_cgram_code(const struct cgram *cgram, u32 c, unsigned int unusable)
{
	int code = lcd_char_user_glyph(c);

	if (code >= 0)
		return lcd_cgram_slots_of(cgram, code) & unusable ? ' ' : code;

	for (u32 shape = lcd_char_shape(c);; shape = lcd_char_simpler(shape)) {
		code = lcd_char_to_rom(cgram->rom, shape);
		if (code >= 0)
			return code;
		code = find_slot(cgram, shape);
		if (lcd_cgram_slots_of(cgram, code) & cgram->needed & ~unusable)
			return code;
	}
}

/* What a needed slot must hold */
void lcd_cgram_glyph(const struct cgram *cgram, int slot, const struct lcd_glyph *user_glyphs,
		     struct lcd_glyph *glyph)
{
	if (cgram->users & BIT(slot))
		*glyph = user_glyphs[slot];
	else if (!lcd_builtin_glyph(cgram->shapes[slot], glyph))
		*glyph = (struct lcd_glyph) {};	/* the lower half of a 5x10 glyph */
}
