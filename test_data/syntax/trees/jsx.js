<ui.List data-id="1\" {...rest} x:y={1} hidden>
  it's // text {/* comment */}
  <><li /></>
</ui.List>;
