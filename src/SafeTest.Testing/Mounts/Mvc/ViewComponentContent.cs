using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Mvc;

/// <summary>A view component and its arguments.</summary>
internal sealed class ViewComponentContent(Type type, object? arguments) : IViewContent
{
    public FoundContent Find(ViewFiles files, ActionContext context)
    {
        var all = context.HttpContext.RequestServices.GetRequiredService<IViewComponentDescriptorCollectionProvider>().ViewComponents.Items;
        var component = all.FirstOrDefault(each => each.TypeInfo == type) ?? throw NotFound(all);
        var named = CheckArguments(component.Parameters);
        var folder = $"/Components/{component.ShortName}/";
        var file = files.Paths.FirstOrDefault(path => path.Contains(folder, StringComparison.OrdinalIgnoreCase));
        return new(file, view =>
        {
            var helper = view.HttpContext.RequestServices.GetRequiredService<IViewComponentHelper>();
            ((IViewContextAware)helper).Contextualize(view);
            return helper.InvokeAsync(type, named);
        });
    }

    private static bool IsRequired(ParameterInfo parameter) =>
        !parameter.HasDefaultValue && new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull;

    private static string Usage(IReadOnlyList<ParameterInfo> parameters)
    {
        var members = parameters.Select(each => $"{each.Name} = <{TypeNames.Short(each.ParameterType)}>");
        return parameters is [] ? "It takes no arguments, so leave them out." : $"Pass: new {{ {string.Join(", ", members)} }}";
    }

    private SafeTestException NotFound(IReadOnlyList<ViewComponentDescriptor> all)
    {
        var known = all is [] ? "none" : string.Join(", ", all.Select(each => each.TypeInfo.Name).Order());
        return new(
            $"{type.Name} is not a view component of the app, which has {known}. To mount a Blazor component, use RenderAsync<T>().");
    }

    // MVC itself ignores an argument that it does not know, and gives a missing argument its type's default.
    private object? CheckArguments(IReadOnlyList<ParameterInfo> parameters)
    {
        if (parameters is [var only] && only.ParameterType.IsInstanceOfType(arguments))
        {
            return arguments;
        }

        if (arguments is string || arguments?.GetType().IsValueType == true)
        {
            throw Mistake($"cannot take {Arguments.Describe(arguments)} as its arguments");
        }

        var given = new RouteValueDictionary(arguments);
        foreach (var (name, value) in given)
        {
            var parameter = parameters.FirstOrDefault(each => name.Equals(each.Name, StringComparison.OrdinalIgnoreCase))
                ?? throw Mistake($"has no parameter '{name}'");
            if (!Arguments.Fits(value, parameter.ParameterType))
            {
                throw Mistake($"cannot take {Arguments.Describe(value)} for '{parameter.Name}'");
            }
        }

        if (parameters.FirstOrDefault(each => IsRequired(each) && !given.ContainsKey(each.Name!)) is { } missing)
        {
            throw Mistake($"needs the argument '{missing.Name}'");
        }

        return given;

        SafeTestException Mistake(string problem) => new($"{type.Name} {problem}. {Usage(parameters)}");
    }
}
