if (isOpen); else;
for (const item of items);
do; while (advance());
while (advance()) {}
