//! Setup times and travel times.

use super::support::{DAY, notices_of, read_tables, roster, staff};
use crate::timetable::tables::Tables;

#[test]
fn one_setup_time_holds_between_all_tasks() {
    assert_eq!(staff(DAY, "15", "").unwrap(), "AC B");
    assert_eq!(staff(DAY, "16 min", "").unwrap(), "A B C");
    assert_eq!(staff(DAY, "0:16", "").unwrap(), "A B C");
}

#[test]
fn setup_times_by_pair_are_read_from_a_list_or_a_matrix() {
    for pairs in [
        "from,to,setup\nA,C,20",
        "A C never",
        "a c never",
        "task,C,Remarks\nA,20,far",
        ",A,B,C\nA,,5,20\nB,5,,5\nC,5,5,",
        "A B C\nA 0 5 20\nB 5 0 5",
    ] {
        assert_eq!(staff(DAY, "", pairs).unwrap(), "A B C", "{pairs}");
    }
}

#[test]
fn a_setup_time_for_a_pair_replaces_the_usual_one() {
    assert_eq!(staff(DAY, "60", "from\\to;A;B;C\nA;0;0;2,5").unwrap(), "AC B");
}

#[test]
fn a_setup_time_given_the_wrong_way_round_is_pointed_out() {
    for (pairs, is_noticed) in [("C,A,30", true), ("A,C,30", false), ("C,A,30\nA,C,5", false)] {
        let tables = Tables { tasks: DAY.into(), pairs: pairs.into(), ..Tables::default() };
        let notices = notices_of(&read_tables(&tables).unwrap());
        assert_eq!(notices.contains("write \"A\" first"), is_noticed, "{pairs}");
    }
}

#[test]
fn travel_times_hold_one_way_and_add_to_the_setup_time() {
    let rooms = "talk,room,start,end\nA,East,9:00,10:00\nB,West,10:20,11:00";
    for (travel, setup, workers) in [
        ("", "", "AB"),
        ("East,West,20", "", "AB"),
        ("East,West,20", "1", "A B"),
        ("West,East,5", "", "A B"),
        ("origin,destination,hours\neast,west,0.5\nEast,North,1", "", "A B"),
        ("Von;Nach;Zeit\nEast;West;0:15", "", "AB"),
        (",East,West\nEast,-,21\nWest,1,-", "", "A B"),
    ] {
        let tables = Tables { tasks: rooms.into(), travel: travel.into(), setup: setup.into(), ..Tables::default() };
        assert_eq!(roster(&tables).unwrap(), workers, "{travel}");
    }
}
