use super::*;

/// On Linux, no run of the command names its draft from the start.
#[test]
fn named_drafts_spare_a_file_that_appeared_meanwhile() {
    let folder = tempfile::tempdir().unwrap();
    let target = folder.path().join("out");
    let named = |bytes: &str| {
        let (mut draft, _) = Draft::create(target.clone(), false).unwrap();
        let mut file = draft.open_named().unwrap();
        io::Write::write_all(&mut file, bytes.as_bytes()).unwrap();
        move || draft.publish(file)
    };
    let [publish_first, publish_second] = ["first", "second"].map(named);
    assert!(!target.exists());
    publish_first().unwrap();
    assert!(publish_second().is_err());
    assert_eq!(fs::read(&target).unwrap(), b"first");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
