//! Links, also after a mail client or Word has had them.

use crate::{HOSTILE, SMALLEST, examples, json};
use pusch_grid_scenario::Document;
use pusch_grid_scenario::limits;
use pusch_grid_scenario::text::link::{Fragment, plain, short};
use pusch_grid_scenario::{Value, path};

fn titled() -> Document {
    let mut document = json(SMALLEST);
    document.set(path!("title"), format!("{HOSTILE} 100% #1 a+b=c").as_str());
    document
}

fn opened(address: &str) -> Document {
    Fragment::read(address).document().unwrap_or_else(|error| panic!("{address}: {error}")).unwrap()
}

#[test]
fn both_forms_give_back_every_example_and_the_short_one_is_shorter() {
    for (name, document) in examples() {
        assert_eq!(opened(&format!("#{}", plain(&document))), document, "{name}");
        assert_eq!(opened(&format!("#{}", short(&document))), document, "{name}");
        assert!(short(&document).len() < plain(&document).len(), "{name}");
    }
}

#[test]
fn a_link_opens_after_it_is_encoded_again_wrapped_or_punctuated() {
    let document = titled();
    for link in [plain(&document), short(&document)] {
        let (head, tail) = link.split_at(40);
        for mangled in [
            format!("https://example.org/grid/#{link}"),
            format!("#{}", link.replace('%', "%25")),
            format!("#{}", link.replace('%', "%25").replace('=', "%3D")),
            format!("https://example.org/%23{link}"),
            format!("#{link}."),
            format!("#{link})"),
            format!("#{link}%3E"),
            format!("#{head}\r\n{tail}"),
            format!("#{link}&amp;view=steps"),
            format!("#view=steps&{link}"),
        ] {
            assert_eq!(opened(&mangled), document, "{mangled}");
        }
    }
}

#[test]
fn a_link_opens_after_word_has_decoded_it() {
    assert_eq!(
        opened(r#"#s={"title":"A & B","pusch":{"S":10}}"#),
        json(r#"{"title":"A & B","pusch":{"S":10}}"#)
    );
    assert_eq!(opened("#s=%7B%E2%80%9Cpusch%E2%80%9D:{“S”:10}}"), json(r#"{"pusch":{"S":10}}"#));
    assert_eq!(opened("#s=%7b%22pusch%22%3a+%7b%22S%22%3a+10%7d%7d"), json(r#"{"pusch":{"S":10}}"#));
}

#[test]
fn a_cut_link_says_so_wherever_it_is_cut() {
    for link in [plain(&titled()), short(&titled())] {
        for end in 2..link.len() {
            let error = Fragment::read(&format!("#{}", &link[..end])).document().unwrap_err();
            assert!(error.to_string().contains("cut short"), "{end}: {error}");
        }
    }
}

#[test]
fn a_cut_link_keeps_the_text_that_it_has() {
    assert_eq!(Fragment::read("#s=%7B%22pusch%22%3A%7B%22S").text(), r#"{"pusch":{"S"#);
    let link = short(&titled());
    assert!(Fragment::read(&link[..link.len() - 12]).text().starts_with(r#"{"pusch":{"S":10"#));
}

#[test]
fn a_link_that_unpacks_past_the_limit_is_refused() {
    let link = short(&Document::from(Value::String("a".repeat(limits::SCENARIO_BYTES * 8))));
    let error = Fragment::read(&link).document().unwrap_err();
    assert_eq!(
        error.to_string(),
        "link: found a larger scenario; allowed: at most 262144 bytes once unpacked"
    );
}

#[test]
fn an_address_with_no_scenario_has_only_its_parameters() {
    let fragment = Fragment::read("#view=learn&lesson=slot-boundary");
    assert_eq!((fragment.document(), fragment.parameter("lesson")), (Ok(None), Some("slot-boundary")));
}
