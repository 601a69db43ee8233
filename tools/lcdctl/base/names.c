// SPDX-License-Identifier: GPL-2.0-only
/* Suggesting the right name for a mistyped one. */
#include "base.h"

/* How many letters are wrong, missing or extra in @typed, if @name was meant */
int count_slips(const char *typed, const char *name)
{
	size_t length = strlen(name);
	g_autofree int *slips = g_new(int, length + 1);

	/* slips[i] is the count for what has been read of @typed, and i letters of @name. */
	for (size_t i = 0; i <= length; i++)
		slips[i] = i;
	for (; *typed; typed++) {
		int before_both = slips[0]++;

		for (size_t i = 1; i <= length; i++) {
			int in_place = before_both + (g_ascii_tolower(*typed) != name[i - 1]);

			before_both = slips[i];
			slips[i] = MIN(in_place, 1 + MIN(slips[i], slips[i - 1]));
		}
	}
	return slips[length];
}

static bool have_same_digits(const char *one, const char *other)
{
	for (;; one++, other++) {
		one += strcspn(one, G_CSET_DIGITS);
		other += strcspn(other, G_CSET_DIGITS);
		if (*one != *other || !*one)
			return *one == *other;
	}
}

/* A name with other digits is another size, pin or bus, so it is never suggested. */
void guess_consider(struct guess *guess, const char *name)
{
	int slips = count_slips(guess->typed, name);

	if (slips > MAX_SLIPS || 2 * (size_t)slips >= strlen(guess->typed) ||
	    !have_same_digits(guess->typed, name) || (guess->best && slips > guess->slips))
		return;
	guess->tied = guess->best && slips == guess->slips;
	guess->best = name;
	guess->slips = slips;
}

/* The nearest name; NULL if none is near, or if two are equally near */
const char *guess_result(const struct guess *guess)
{
	return guess->tied ? NULL : guess->best;
}

/* The end of an error message: it suggests the nearest name, or else is @otherwise. */
const char *guess_hint(const struct guess *guess, const char *otherwise)
{
	const char *nearest = guess_result(guess);

	return nearest ? g_strconcat("; the nearest is ", nearest, NULL) : otherwise;
}
