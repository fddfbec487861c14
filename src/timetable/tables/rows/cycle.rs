//! Finds where a timetable begins within a week, a month or a year, when its dates do not say.

/// Dates that are no more days apart than this run on through a month or a year, and do not show where they begin.
pub const SHORT_BREAK: i32 = 14;

/// Of some `days` in a cycle of `length` days, the one that the timetable begins with.
///
/// That is the day after the longest break. It is the earliest day unless some break is longer than `short_break`, and
/// also longer than the break from the latest day round to the earliest.
pub fn first_day_in_cycle(days: &[i32], length: i32, short_break: i32) -> i32 {
    let mut days = days.to_vec();
    days.sort_unstable();
    let earliest = days[0];
    let latest = days[days.len() - 1];
    let break_to_beat = (earliest + length - latest).max(short_break);
    match days.windows(2).max_by_key(|pair| pair[1] - pair[0]) {
        Some(&[before, after]) if after - before > break_to_beat => after,
        _ => earliest,
    }
}
