using Microsoft.AspNetCore.Components;

namespace Graunt.Web.Components;

/// <summary>A control for one option of the analysis on view.</summary>
public abstract class OptionPart : Part
{
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    private protected Option Option { get; private set; } = null!;

    private protected string Id => Wording.IdOf(Option);

    private protected string HelpId => $"{Id}-help";

    private protected string? Value => Session.ValueOf(Option);

    // When the analysis changes, a control may be told of it just before it is removed.
    protected override void OnParametersSet() => Option = Session.Analysis.Find(Name) ?? Option;
}
