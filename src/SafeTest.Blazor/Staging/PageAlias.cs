using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// The page type in the route of a mounted page. Whatever renders it gets the stage, and whatever reads it
/// finds the page's name and attributes, as layouts do for titles and breadcrumbs.
/// </summary>
internal sealed class PageAlias : TypeDelegator
{
    // Blazor and apps keep tables by page type for good, so each mount must not add a new key to them.
    private static readonly ConditionalWeakTable<Type, PageAlias> InDefaultLayout = [];
    private static readonly ConditionalWeakTable<Type, PageAlias> InChosenLayout = [];

    private readonly Type page;

    private PageAlias(Type stage, Type page)
        : base(stage) => this.page = page;

    public override string Name => page.Name;

    public override string? FullName => page.FullName;

    public override string? Namespace => page.Namespace;

    public override Assembly Assembly => page.Assembly;

    public static PageAlias Of(Type stage, Type page)
    {
        var aliases = stage == typeof(StagePage) ? InDefaultLayout : InChosenLayout;
        return aliases.GetValue(page, _ => new(stage, page));
    }

    public override object[] GetCustomAttributes(bool inherit) => GetCustomAttributes(typeof(Attribute), inherit);

    public override object[] GetCustomAttributes(Type attributeType, bool inherit)
    {
        var own = base.GetCustomAttributes(attributeType, inherit).OfType<LayoutAttribute>();
        var found = page.GetCustomAttributes(attributeType, inherit).Where(attribute => !IsMountsOwn(attribute)).Concat(own).ToArray();

        // Callers cast the result to an array of the type that they have asked for.
        var typed = Array.CreateInstance(attributeType, found.Length);
        found.CopyTo(typed, 0);
        return (object[])typed;
    }

    public override bool IsDefined(Type attributeType, bool inherit) => GetCustomAttributes(attributeType, inherit).Length > 0;

    public override bool Equals(Type? o) => ReferenceEquals(this, o);

    public override bool Equals(object? o) => ReferenceEquals(this, o);

    public override int GetHashCode() => page.GetHashCode();

    public override string ToString() => page.ToString();

    /// <summary>
    /// A mount chooses its layout and mode, and needs no authorization.
    /// The interface goes by name, since not every WebAssembly app has its assembly.
    /// </summary>
    private static bool IsMountsOwn(object attribute) =>
        attribute is LayoutAttribute or RenderModeAttribute
        || attribute.GetType().GetInterface("Microsoft.AspNetCore.Authorization.IAuthorizeData") is not null;
}
