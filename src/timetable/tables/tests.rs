//! Tables of tasks and of setup times.

use proptest::prelude::*;

use super::*;
use crate::testing::seeded;
use crate::timetable::{Search, Task, tables};

fn read(tasks: &str) -> Result<tables::Timetable> {
    tables::read(&Tables { tasks: tasks.into(), ..Tables::default() }, Limits::PAGE)
}

fn roster(tables: &Tables) -> Result<String> {
    let schedule = tables::read(tables, Limits::PAGE)?.schedule;
    let names = |tasks: &Vec<usize>| tasks.iter().map(|&task| schedule.tasks[task].name.as_str()).collect::<String>();
    Ok(Search::new(&schedule, usize::MAX)?.finish().assignment.iter().map(names).collect::<Vec<_>>().join(" "))
}

pub fn staff(tasks: &str, setup: &str, pairs: &str) -> Result<String> {
    roster(&Tables { tasks: tasks.into(), setup: setup.into(), pairs: pairs.into(), ..Tables::default() })
}

/// Each task as it was understood, and the notices.
fn understood(tasks: &str) -> (String, String) {
    let tables::Timetable { schedule, notices, .. } = read(tasks).unwrap_or_else(|error| panic!("{tasks}\n{error}"));
    let task = |task: &Task| {
        let [start, end] = [task.start, task.end].map(|time| schedule.notation.show(time));
        let places =
            schedule.places.get(task.origin).map(|origin| format!(" {origin}>{}", schedule.places[task.destination]));
        let heads = if task.heads > 1 { format!(" x{}", task.heads) } else { String::new() };
        format!("{} {start}-{end}{}{heads}", task.name, places.unwrap_or_default())
    };
    (schedule.tasks.iter().map(task).collect::<Vec<_>>().join("; "), notices.join("\n"))
}

pub const DAY: &str = "task,start,end\nA,9:00,10:00\nB,9:30,11:00\nC,10:15,25:10";

#[test]
fn task_tables_and_setup_times_read_in_their_usual_forms() {
    for tasks in [
        DAY,
        "Monday\nEnd time;Job;Start time\n2;A;0,5\n3;B;1\n9;C;2,25",
        "A 1 2\nB 1 3\nC 2 4",
        "ID\tTask Name\tRoom\tStart Time\tEnd Time\n7\tA\tBig hall\t1\t2\n8\tB\t\t1\t3\n9\tC\tYard\t2\t4",
        "Shift Name\tStart\tEnd\nA\t1\t2\nB\t1\t3\nC\t2\t4",
        "name\tstart\tduration\nA\t9 am\t60\nB\t9:30\t1:30\nC\t10:00\t5",
    ] {
        assert_eq!(staff(tasks, "", "").unwrap(), "AC B", "{tasks}");
    }
    let headers = ["task,start,end,notes", "name,start,end", "name,start,end,min,max", "from,to"];
    assert_eq!(headers.map(tables::is_task_table), [true, true, false, false]);
    assert_eq!(staff(DAY, "15", "").unwrap(), "AC B");
    assert_eq!(staff(DAY, "16 min", "").unwrap(), "A B C");
    assert_eq!(staff(DAY, "0:16", "").unwrap(), "A B C");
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
    assert_eq!(staff(DAY, "60", "from\\to;A;B;C\nA;0;0;2,5").unwrap(), "AC B");
}

#[test]
fn dates_put_tasks_on_their_days() {
    let days = [
        ["2024-02-29", "2024-03-01"],
        ["12/31/2025", "1/1/2026"],
        ["31/01/26", "01/02/26"],
        ["3/4/2026", "3/5/2026"],
        ["3/4/2026", "4/4/2026"],
        ["28.2.2100", "1.3.2100"],
        ["Saturday, March 14th, 2026", "Sun 15-Mar-26"],
        ["Tue", "Wednesday"],
        ["Day 1", "2"],
    ];
    for [one, two] in days {
        // A runs into B's time on the second day, and C is at A's hour on the second day.
        for tasks in [
            format!(
                "task\tstart\tend\nA\t{one} 10:30 PM\t{two} 1:00 AM\nB\t{two} 0:30\t23:00\nC\t{two}T22:30:00Z\t23:00"
            ),
            format!("task;date;start;end\nA;{one};22:30;25:00\nB;{two};0:30;23:00\nC;;22:30;23:00"),
            format!(
                "job|start date|start time|end date|end time\nA|{one}|22:30|{two}|1:00\nB|{two}|0:30||23:00\nC|{two}|22:30|{two}|23:00"
            ),
        ] {
            let schedule = read(&tasks).unwrap().schedule;
            let times =
                schedule.tasks.iter().flat_map(|task| [task.start, task.end].map(|time| schedule.notation.show(time)));
            assert_eq!(times.collect::<Vec<_>>(), ["22:30", "25:00", "24:30", "47:00", "46:30", "47:00"], "{tasks}");
            assert_eq!(schedule.show(schedule.tasks[0].end), format!("{two} 01:00"));
        }
    }
    assert_eq!(staff("task,date,start,end\nA,today,9:00,9:30\nB,today,9:30,9:45", "", "").unwrap(), "AB");
}

#[test]
fn a_setup_time_given_the_wrong_way_round_is_pointed_out() {
    for (pairs, is_noticed) in [("C,A,30", true), ("A,C,30", false), ("C,A,30\nA,C,5", false)] {
        let tables = Tables { tasks: DAY.into(), pairs: pairs.into(), ..Tables::default() };
        let notices = tables::read(&tables, Limits::PAGE).unwrap().notices;
        assert_eq!(notices.concat().contains("write \"A\" first"), is_noticed, "{pairs}");
    }
}

#[test]
fn a_bad_task_is_refused_by_its_row() {
    for (tasks, pairs, parts) in [
        ("task,start,end\nA,1,2\nB,23:00,1:10", "", ["row 3", "mixes"]),
        ("task,start,end\nB,2026-03-14 23:00,2026-03-14 1:10", "", ["row 2", "before it starts at 23:00"]),
        ("task,date,start,end\nA,29 Feb 2026,9:00,9:30", "", ["row 2", "does not exist"]),
        ("task,day,start,end\nA,Mon,9:00,9:30\nB,Mon/Wed,9:00,9:30", "", ["row 3", "one date to a row"]),
        ("task,start,end,staff\nA,1,2,2\nB,1,2,1.5", "", ["row 3", "not a number of workers"]),
        ("task,start,end,staff\nA,1,2,4000000000", "", ["row 2", "limit of 20,000"]),
        ("trip,from,to,start,end\nA,x,y,1,2\nB,,y,1,2", "", ["row 3: \"from\"", "empty"]),
        ("Name,Mon,Tue\nAnn,9:00-17:00,9:00-17:00", "", ["row 1", "a column for each day"]),
        ("A,1,2,3\nB,4,5,6", "", ["row 1", "not clear which columns"]),
        ("task,start,start,end\nA,1,2,3", "", ["row 1", "keep one"]),
        ("A 9:00-10:00\nB 9:75-11:00\nC 10:00-11:00", "", ["row 2", "time"]),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,soon,9:00,9:30", "", ["row 3", "the date \"soon\""]),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,14/3/26,9:00,9:30", "", ["row 3", "the date"]),
        ("task,date,start,end\nA,2026-02-28,9:00,9:30\nB,2026-02-30,9:00,9:30", "", ["row 3", "the date"]),
        ("task,start,end\nA,1,", "", ["row 2", "missing"]),
        (DAY, "from,to,setup\nA,C,1\nA,Z,1", ["setup table: row 3", "\"Z\""]),
        (DAY, "A,C,1\nA,C,2", ["setup table: row 2", "twice"]),
        ("task,start,end\nA,1,2\nTotal,1,2", "", ["row 3", "sums"]),
        (DAY, ",B,Z\nA,1,2", ["row 1", "\"Z\""]),
        (DAY, "A,C,-1", ["row 1", "negative"]),
    ] {
        let message = staff(tasks, "", pairs).unwrap_err().to_string();
        assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    }
}

#[test]
fn times_are_read_as_people_write_them() {
    for (tasks, meant, notice) in [
        (
            "task,start,end\nA,9:05,25:10:00\nB,12 AM,2:30 p.m.\nC,9h30,noon",
            "A 09:05-25:10; B 00:00-14:30; C 09:30-12:00",
            "24-hour clock",
        ),
        ("task,start,duration (hours)\nA,9:00,1.5", "A 09:00-10:30", ""),
        ("task,start,duration_sec\nA,9:00,90", "A 09:00-09:01:30", ""),
        ("task,start,Duration in minutes\nA,9:00,90", "A 09:00-10:30", ""),
        ("task,start,hours\nA,9:00,8", "A 09:00-17:00", ""),
        (
            "task,start,length\nA,9:00,1h 30min\nB,9:00,2 hours\nC,9:00,PT45M",
            "A 09:00-10:30; B 09:00-11:00; C 09:00-09:45",
            "",
        ),
        ("task,start,duration\nA,9:00,2", "A 09:00-09:02", "read in minutes"),
        ("task,start (h),duration (min)\nA,9,90", "A 9-10.5", ""),
        ("task,start,end\nA,0900,0955\nB,2330,115", "A 09:00-09:55; B 23:30-25:15", "0900 is 09:00"),
        ("task,start,end\nA,2200,600", "A 22:00-30:00", "next day"),
        ("task,start,end\nA,900,955", "A 900-955", "plain numbers"),
        ("task;start;end\nA;9.00;10.15", "A 09:00-10:15", "hours and minutes"),
        ("task,start,end\nA,9.25,10.50", "A 9.25-10.5", ""),
        ("task,start,end\nA,11:30,1:00", "A 11:30-25:00", "for an afternoon"),
        ("task,start,end\nA,2026-03-08T01:00-05:00,2026-03-08 04:00:00-0400", "A 02:00-04:00", "UTC-04:00"),
        (
            "task,time\nA,9-10:30\nB,11-1pm\nC,1:00 – 2:30 pm",
            "A 09:00-10:30; B 11:00-13:00; C 13:00-14:30",
            "24-hour clock",
        ),
        ("task,when\nA,2026-03-14 09:00-10:30", "A 09:00-10:30", ""),
        ("Talk 1 9:00 10:30\n11:00 - 12:00 Rooms 1-3, again", "Talk 1 09:00-10:30; Rooms 1-3, again 11:00-12:00", ""),
        (
            "Monday:\nMarketing 9am to 5pm\n\nTuesday:\nMay (8:00-9:00)",
            "Marketing 09:00-17:00; May 32:00-33:00",
            "24-hour clock",
        ),
        ("Poste\tDébut\tFin\nQuai 1\t6:00\t7:00", "Quai 1 06:00-07:00", "\"Début\""),
        ("Time,Session\n9:00 PM - 10:00 PM,Party", "Party 21:00-22:00", ""),
        ("Flight,Departure,Arrival\nA,22:00,06:00", "A 22:00-30:00", "next day"),
        ("Flight,Arrival,Departure\nA,22:00,06:00", "A 22:00-30:00", "\"Arrival\" was read as the start"),
        ("flight,start,end\nA,0630,0700+1\nB,２２００,0630 (+1)", "A 06:30-31:00; B 22:00-30:30", "hours and minutes"),
        ("Datum;Beginn;Ende\n02.03.;9:00;17:00\n3. März;9:00;17:00", "1 09:00-17:00; 2 33:00-41:00", "Beginn"),
        ("Week,Day,Start,End\n1,Mon,9:00,17:00\n2,Mon,9:00,17:00", "1 09:00-17:00; 2 177:00-185:00", ""),
        ("year,month,day,start,end\n2013,1,31,9:00,17:00\n2013,2,1,9:00,17:00", "1 09:00-17:00; 2 33:00-41:00", ""),
        ("task,day,start,end\nA,31,9:00,17:00\nB,1,9:00,17:00", "A 09:00-17:00; B 33:00-41:00", "next month"),
        ("task,day,start,end\nA,Mon,9:00,17:00\nB,Sun,9:00,17:00", "A 33:00-41:00; B 09:00-17:00", "from Sunday"),
        ("task,start,end\nA,8:00,8:00", "A 08:00-08:00", "end it at 32:00"),
        ("task,start,end\nA,2:00,3:30 PM", "A 02:00-15:30", "24-hour clock"),
        ("task,start,end\nA,8.3,17", "A 8.3-17", "plain numbers"),
        ("Guest,Arrival,Nights\nA,2026-03-01,3", "A 00:00-72:00", "Guest"),
        ("Fahrt;Von;Ab;Nach;An\n1;Ulm;8.00;Bonn;9.30", "1 08:00-09:30 Ulm>Bonn", "as places"),
        ("3\n1 5\n3 8", "1 1-5; 2 3-8", ""),
        ("guest,check-in,check-out\nA,2026-03-14,2026-03-16", "A 00:00-48:00", "last date begins"),
        (
            "task,start date,end date\nA,14.3.2026,14.3.2026\nB,15.3.2026,16.3.2026",
            "A 00:00-24:00; B 24:00-72:00",
            "last date ends",
        ),
        (
            "Schicht;Tag;Von;Bis\nFrüh;14.3.2026;6:00;14:00\nSpät;15.3.2026;14:00;22:00",
            "Früh 06:00-14:00; Spät 38:00-46:00",
            "\"Von\" was read as the start",
        ),
    ] {
        let (read, notices) = understood(tasks);
        assert_eq!(read, meant, "{tasks}");
        assert!(notices.contains(notice) && notices.is_empty() == notice.is_empty(), "{tasks}\n{notices}");
    }
}

#[test]
fn dates_without_years_and_weekdays_keep_their_distances() {
    for (dates, days) in [
        ("Dec 31;Jan 1", [0, 1]),
        ("1/1;12/31", [1, 0]),
        ("28-Feb;1-Mar", [0, 1]),
        ("Wed 28 Feb;Fri 1 Mar", [0, 2]),
        ("29 Feb;1 Mar", [0, 1]),
        ("31 Dec 2025;1 Jan", [0, 1]),
        ("Sun;Mon", [0, 1]),
        ("Wed;Mon", [2, 0]),
        ("20260228;20260301", [0, 1]),
    ] {
        let rows: String = dates.split(';').map(|date| format!("A;{date};0:00;1:00\n")).collect();
        let tasks = read(&format!("task;date;start;end\n{rows}")).unwrap().schedule.tasks;
        assert_eq!([0, 1].map(|task| tasks[task].start / crate::timetable::DAY), days, "{dates}");
    }
}

#[test]
fn places_and_head_counts_are_found_under_their_usual_headings() {
    for (tasks, meant) in [
        (
            "flight,origin,dest,sched_dep_time,dep_delay,sched_arr_time\nUA1,EWR,IAH,0515,2,0819",
            "UA1 05:15-08:19 EWR>IAH",
        ),
        (
            "ride_id,started_at,ended_at,start_station_name,end_station_name\nr,2026-01-02 09:00:00,2026-01-02 09:20:00,Elm,ELM",
            "r 09:00-09:20 Elm>Elm",
        ),
        ("Train,Departure,Arrival,Departure Time,Arrival Time\n7,Bern,Chur,8:00,10:00", "7 08:00-10:00 Bern>Chur"),
        ("trip,from,to,start,end\nT,1,2,480,540", "T 480-540 1>2"),
        ("train,from,to,arrival,departure\nA,Bern,Chur,9:00,9:10", "A 09:00-09:10"),
        ("shift,from,to,Staff needed,room\nA,9:00,12:00,3,R1\nB,9:00,12:00,0,R2", "A 09:00-12:00 x3"),
    ] {
        assert_eq!(understood(tasks).0, meant, "{tasks}");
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

#[test]
fn other_columns_reach_the_roster_as_text() {
    let timetable = read("task,start,end,worker,note\nA,1,2,-5,=1+1").unwrap();
    assert_eq!(
        timetable.roster_csv(&vec![vec![0]]),
        "worker,task,start,end,worker (given),note\r\n1,A,1,2,-5,'=1+1\r\n"
    );
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_cell_makes_the_reader_of_tasks_panic(
        header in prop::sample::select(&["", "task,start,end\n", "date,start,duration (d),count\n", "time,from,to\n", "week,day,arrival,departure\n"][..]),
        pieces in prop::collection::vec(prop::sample::select(&[
            "9", "30", "0", "99999999", "9e17", "２", "é", "−", "-", ":", ".", "+1", " ", ",", ",", "\n", "pm", "T", "Z", "Mar", "Mon", "2026-02-28", "9:30", "\"",
        ][..]), 1..30),
    ) {
        let outcome = staff(&format!("{header}{}", pieces.concat()), "5", "");
        prop_assert!(outcome.map_or_else(|error| !error.cause().is_empty(), |roster| !roster.is_empty()));
    }
}
