version: 1                 # версия формата библиотеки
default_product: mortgage  # папка продукта для сделок, в которых нет ключа product
