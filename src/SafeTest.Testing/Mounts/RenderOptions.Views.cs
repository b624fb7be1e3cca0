namespace SafeTest;

public sealed partial class RenderOptions
{
    /// <summary>
    /// The name or path of the layout around a partial view or view component. Left out, it is the one that <c>_ViewStart</c> sets.
    /// For none, set <see cref="Layout"/> to <see cref="NoLayout"/>.
    /// </summary>
    public string? LayoutName { get; set; }

    /// <summary>What a partial view or view component, and its layout, find in <c>ViewData</c> and <c>ViewBag</c>.</summary>
    public IDictionary<string, object?> ViewData { get; } = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);

    internal RenderOptions At(string? url)
    {
        var copy = (RenderOptions)MemberwiseClone();
        copy.Url = url ?? Url;
        return copy;
    }

    internal void RefuseViewOptions()
    {
        if (LayoutName is not null || ViewData.Count > 0)
        {
            throw new SafeTestException(
                "RenderOptions.LayoutName and ViewData are for RenderPartialAsync and RenderViewComponentAsync. "
                + "Remove them; a Blazor component's layout is RenderOptions.Layout.");
        }
    }
}
