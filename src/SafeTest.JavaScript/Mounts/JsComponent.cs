using System.ComponentModel;
using Microsoft.Playwright;
using SafeTest.JavaScript.Mounts;
using SafeTest.Mounts;

namespace SafeTest.JavaScript;

/// <summary>A component of the front end with its props, for <c>RenderAsync</c>. The build makes a record of this kind for each.</summary>
public abstract record JsComponent : JsObject, IMountable
{
    /// <summary>For generated code.</summary>
    /// <param name="id">The component's file and export.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected JsComponent(string id) => Set("$component", id);

    /// <summary>What goes between the component's tags: React's children, Vue's default slot or Svelte's children snippet.</summary>
    public JsContent? Children
    {
        get => Get<JsContent?>("children");
        init => Set("children", value);
    }

    Task<ILocator> IMountable.RenderAsync(Renderer renderer, RenderOptions options) => JsMount.RenderAsync(renderer, this, options);
}
