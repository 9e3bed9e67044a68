using Microsoft.AspNetCore.Components;

namespace Graunt.Web.Components;

/// <summary>A part of the page. Components are public and the declarations are not, so a part's parameters are names, and the rest comes from the session.</summary>
public abstract class Part : ComponentBase
{
    [CascadingParameter]
    internal Session Session { get; set; } = null!;

    private protected static string Text(ChangeEventArgs change) => change.Value as string ?? "";
}
