using System.Reflection;

namespace SafeTest.Browsers.Driver;

/// <summary>The event handlers and default time limits of a page or context, as they were when this object was made.</summary>
internal sealed class SavedHandlers
{
    private readonly List<(object Holder, FieldInfo Field, object? Value)> saved = [];

    public SavedHandlers(object target)
    {
        var fields = target.GetType().GetFields(PlaywrightInternals.AnyInstance);
        Save(target, fields.Where(field => field.FieldType.IsSubclassOf(typeof(Delegate))));
        foreach (var timeouts in fields.Where(field => field.FieldType == PlaywrightInternals.TimeoutSettings))
        {
            Save(timeouts.GetValue(target)!, timeouts.FieldType.GetFields(PlaywrightInternals.AnyInstance));
        }
    }

    public void Restore()
    {
        foreach (var (holder, field, value) in saved)
        {
            field.SetValue(holder, value);
        }
    }

    private void Save(object holder, IEnumerable<FieldInfo> fields)
    {
        foreach (var field in fields.Where(field => !field.IsInitOnly))
        {
            saved.Add((holder, field, field.GetValue(holder)));
        }
    }
}
