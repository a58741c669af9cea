//! The scripts of Vue and Svelte components, and of pages.

use crate::Project;

const KEYS: &str = "--jscomp_warning=objectKeys";
const MAP: &str = "/** @type {Object<Tile, number>} */ let heights = {};";

#[test]
fn the_blocks_of_a_component_are_one_module() {
    let vue = format!(
        "<template><p>a < b</p></template>\n<script>\nexport class Tile {{}} // its own</script>\
         <script setup>\n{MAP}\nawait defineProps();\n</script>\n<style>p {{}}</style>"
    );
    let svelte = format!(
        "<script module>\nimport {{Tile}} from './A.vue';\nlet heights;\nexport {{row}};\n</script>\n\
         <script>\n{MAP}\n$: heights;\n</script>\n{{#snippet row()}}{{/snippet}}"
    );
    let project = Project::new(&[("A.vue", &vue), ("B.svelte", &svelte)]);
    project.check(&format!("{KEYS} ."), 0, "A.vue:4 B.svelte:7");
}

#[test]
fn a_page_is_read_only_when_it_is_named() {
    let page = format!("<script type=importmap>{{\"a\": 1}}</script>\n<SCRIPT>{MAP}</SCRIPT>");
    let project = Project::new(&[("page.html", &page), ("tile.js", "class Tile {}")]);
    project.check(&format!("{KEYS} ."), 0, "");
    project.check(&format!("{KEYS} page.html tile.js"), 0, "page.html:2");
    project.check(&format!("{KEYS} --env=BROWSER page.html tile.js"), 0, "page.html:2");
}

#[test]
fn places_and_excerpts_are_those_of_the_whole_file() {
    let line = format!("<p>é😀</p><script>class Tile {{}} {MAP}</script>");
    let project = Project::new(&[("A.svelte", &format!("<!-- ü -->\r\n{line}"))]);
    let output = project.run(&format!("{KEYS} --error_format=STANDARD .")).stderr;
    assert!(output.starts_with("A.svelte:2:50: WARNING"), "{output}");
    assert!(output.contains(&line), "{output}");
}

#[test]
fn only_annotations_and_syntax_are_checked() {
    let project = Project::new(&[
        ("A.vue", "<script>\n// @ts-check\n/** @type {string} */ var a = 1; a; b();\n</script>"),
        ("B.vue", "<template/>\n<script>let = ;</script>"),
        ("main.js", "// @ts-check\nimport A from './A.vue';\nA.mount();"),
    ]);
    project.check("--jscomp_warning=checkTypes --jscomp_warning=uselessCode .", 1, "B.vue:2!");
}

#[test]
fn a_block_in_another_language_is_counted() {
    let project = Project::new(&[("A.vue", "<p/>\n<script lang='ts'>let a: 1;</script>")]);
    assert!(project.remarks(".").contains("not read: 1 script block ("));
    project.check("--jscomp_warning=unread .", 0, "A.vue:2");
}

#[test]
fn a_fix_leaves_the_markup_as_it_is() {
    let text = "<p>é</p><script>/** @type {!Set<Date>} */ var days;</script>\r\n<p/>";
    let project = Project::new(&[("A.vue", text)]);
    project.check("--jscomp_warning=* --jscomp_warning=analyzerChecks --fix .", 0, "");
    assert_eq!(project.read("A.vue"), text.replace("Date", "?Date").as_bytes());
}
